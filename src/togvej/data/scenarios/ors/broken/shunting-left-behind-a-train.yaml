# 6001 stands on the last 100 m before the exit at D-4.
format: 1
title: A driver takes the train back with another between cab and marker
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:05"
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "102", stock: unit, at: Y+70, facing: down, calls: [{station: Vestby}]}
  - {number: "6001", stock: tamper, at: Y+10, facing: down}
events:
  - {time: "7:00:05", by: driver, do: leave_shunting, train: "102"}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.2176]}]
  stuck: ["102"]
