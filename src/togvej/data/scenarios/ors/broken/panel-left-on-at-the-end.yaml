# It arrives at about 7:06.
format: 1
title: A driver leaves a parked work train with its panel on
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:20"
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - {number: "6001", stock: tamper, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.1039}
  - {time: "7:08", by: driver, do: secure_stock, train: "6001"}
expect:
  commands: [{outcome: refused, clauses: [ORS Def.406]}]
  omissions: [ORS PS.1039]
