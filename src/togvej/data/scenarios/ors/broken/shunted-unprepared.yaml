# It is planned at 7:00:15. The driver is not briefed, and neither the cab nor the stock is checked.
format: 1
title: A shunter starts a movement with nothing made ready
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:01"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "102", stock: unit, at: Y1+250, facing: up, calls: [{station: Depot}, {station: Vestby}]}
events:
  - {time: "7:00:20", by: shunter, do: signal_driver, train: "102", signal: back}
expect:
  commands: [{outcome: refused, clauses: [ORS Def.432, ORS Def.431, ORS PS.2157]}]
