# The bar is lifted too soon, and 103 runs in. The team leader is told, inspects nothing, and lets the work go on.
format: 1
title: The earthing is not inspected after a train has run into it
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
mode: exam
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - number: "103"
    stock: unit
    at: W+300
    facing: up
    leaves: true
    calls: [{station: Vestby, depart: "7:10"}, {station: Midtby}, {station: Østby}]
works:
  isolations:
    - {id: K1, segments: [Midt, Sløjfe], start: "7:00", end: "7:30"}
events:
  - {time: "7:09", by: signaller, do: unbar_electric, work: K1}
  - {time: "7:12:30", fault: lapse, clause: ORS STW.239}
expect:
  commands: [{outcome: breach, clauses: [ORS PS.290]}]
  breaches: [ORS STW.239]
  omissions: [ORS STW.239]
  hazards: [dead_wire]
