# P2 will not move for the train in the loop, so the coordination group lets it be run through at 25 km/h.
format: 1
title: Jammed points are trailed on purpose
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: L+300, facing: up, calls: [{station: Midtby}, {station: Østby}]}
events:
  - {time: "7:00", fault: points_detection, points: P2, jammed: true}
expect:
  procedures: [ORS PS.749]
  acts: [move_points, request_trailing, permit_trailing, order_proceed, inform_maintenance, report_repair]
  finished: true
