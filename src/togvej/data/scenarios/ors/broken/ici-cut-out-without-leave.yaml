# The train has stopped, and the signaller has yet to answer.
format: 1
title: A driver cuts the ICI unit out without asking
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - {number: "6001", stock: tamper, at: W+300, facing: up, calls: [{station: Vestby}, {station: Østby}]}
events:
  - {time: "7:04", fault: onboard, train: "6001"}
  - {time: "7:04:40", by: driver, do: cut_out, train: "6001"}
expect:
  commands: [{outcome: refused, clauses: [ORS Def.439]}]
  finished: true
