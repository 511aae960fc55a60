# The train is stopped before it comes in sight of the obstacle, which a technician removes.
format: 1
title: Staff report an obstacle
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - number: "101"
    stock: unit
    at: W+300
    facing: up
    leaves: true
    calls: [{station: Vestby}, {station: Midtby}, {station: Østby}]
events:
  - {time: "7:00", fault: obstacle, at: W+2500}
  - {time: "7:00:45", by: staff, do: report_incident, what: obstacle, at: W+2500}
expect:
  procedures: [ORS PS.970, ORS PS.699, ORS PS.323]
  acts: [stop_order, block_area, file_incident, report_repair, confirm_safe, cancel_stop_order]
  finished: true
