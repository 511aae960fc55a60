# Its front is 10 m from P2.
format: 1
title: A work train is parked beyond the fouling point
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:01"
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - {number: "6001", stock: tamper, at: M+390, facing: up}
events:
  - {time: "7:00:10", by: driver, do: secure_stock, train: "6001"}
expect:
  commands: [{outcome: refused, clauses: [ORS Def.189, ORS Def.317]}]
