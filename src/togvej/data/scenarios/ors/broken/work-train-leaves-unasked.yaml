# Its panel is tested, but the signaller has not heard of it.
format: 1
title: A work train sets out with no run agreed
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - {number: "6001", stock: tamper, at: W+300, facing: up, calls: [{station: Vestby}, {station: Østby}]}
events:
  - {time: "7:01:10", by: driver, do: drive_on, train: "6001"}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.1002]}]
  finished: true
