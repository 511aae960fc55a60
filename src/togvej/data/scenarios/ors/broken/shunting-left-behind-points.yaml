# P4 lies between Y1 and the exit at D-4.
format: 1
title: A driver takes the train back with points between cab and marker
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:01"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "102", stock: unit, at: Y1+250, facing: up, calls: [{station: Depot}, {station: Vestby}]}
events:
  - {time: "7:00:05", by: driver, do: leave_shunting, train: "102"}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.2176]}]
