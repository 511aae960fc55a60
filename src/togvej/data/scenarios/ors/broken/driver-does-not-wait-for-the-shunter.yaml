# It is so before the movement begins, and after a stop.
format: 1
title: A driver moves off without the shunter's word
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:01:30"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "102", stock: unit, at: Y1+250, facing: up, calls: [{station: Depot}, {station: Vestby}]}
events:
  - {time: "7:00:30", by: driver, do: drive_on, train: "102"}
  - {time: "7:01", by: shunter, do: signal_driver, train: "102", signal: stop}
  - {time: "7:01:05", by: driver, do: drive_on, train: "102"}
expect:
  commands: [{outcome: refused, clauses: [ORS Def.26]}, done, {outcome: refused, clauses: [ORS Def.26]}]
