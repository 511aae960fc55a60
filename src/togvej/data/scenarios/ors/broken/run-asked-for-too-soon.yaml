# The train has not been prepared, and its panel is off.
format: 1
title: A driver asks for a run before the work train is ready
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - {number: "6001", stock: tamper, at: W+300, facing: up, calls: [{station: Vestby}, {station: Østby}]}
events:
  - {time: "7:00:05", by: driver, do: request_run, train: "6001"}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.1000, ORS Def.409]}]
  finished: true
