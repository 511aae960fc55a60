# P2 lies for the main road, and the train stands in the loop. Trailing points need no clamp.
format: 1
title: Trailing points without detection are moved, seen and passed
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: L+300, facing: up, calls: [{station: Midtby}, {station: Østby}]}
events:
  - {time: "7:00", fault: points_detection, points: P2}
expect:
  procedures: [ORS PS.386, ORS PS.405]
  acts: [check_points, report_points, move_points, check_points, report_points, order_proceed]
  finished: true
