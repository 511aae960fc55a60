# 103 is routed into Midtby, and joins the live wire to the earthed one. The earthing is then inspected.
format: 1
title: The bar on electric trains is lifted while the power is off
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
expect:
  commands: [{outcome: breach, clauses: [ORS PS.290]}]
  hazards: [dead_wire]
  acts: [report_bridging, inspect_earthing]
  finished: true
