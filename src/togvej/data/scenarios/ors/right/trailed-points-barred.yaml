# P1 is clamped for the main road, and the train must go into the loop. It waits for the second repair.
format: 1
title: A driver is told that trailed points cannot be passed
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:30"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+2800, facing: up, calls: [{station: Midtby, platform: "2"}]}
events:
  - {time: "7:00", fault: trailed_points, points: P1, seen_by: "101"}
expect:
  procedures: [ORS PS.397]
  acts: [consult_log, tell_points_barred, report_repair]
  finished: true
