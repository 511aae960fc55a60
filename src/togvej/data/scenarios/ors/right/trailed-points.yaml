# Traffic is stopped until a technician has clamped P1. The log is consulted before the train is sent over.
format: 1
title: Trailed points are reported, clamped and passed
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:30"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+2800, facing: up, calls: [{station: Midtby}]}
events:
  - {time: "7:00", fault: trailed_points, points: P1, seen_by: "101"}
expect:
  procedures: [ORS PS.376, ORS PS.699, ORS PS.397]
  acts: [stop_train, report_observation, block_area, write_log, report_repair, consult_log, order_proceed,
    report_repair]
  finished: true
