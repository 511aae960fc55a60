# No technician has seen it.
format: 1
title: A driver switches a unit that is cut out on again
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:07"
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - {number: "6001", stock: tamper, at: W+300, facing: up, calls: [{station: Vestby}, {station: Østby}]}
events:
  - {time: "7:04", fault: onboard, train: "6001"}
  - {time: "7:06:30", by: driver, do: switch_on_ici, train: "6001"}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.1033]}]
