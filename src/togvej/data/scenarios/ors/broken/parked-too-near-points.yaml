# That lies 20 m from P2, at M+380. An ICI vehicle may stand so near, but a train must leave a metre.
format: 1
title: A train is parked half a metre from the fouling point
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:01"
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: M+379.5, facing: up}
  - {number: "6001", stock: tamper, at: L+379.5, facing: up}
events:
  - {time: "7:00:10", by: driver, do: secure_stock, train: "101"}
  - {time: "7:00:10", by: driver, do: secure_stock, train: "6001"}
expect:
  commands: [{outcome: refused, clauses: [ORS Def.317]}, done]
