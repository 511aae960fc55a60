# 101 has its route into Midtby, and runs from live wire on to dead.
format: 1
title: The power is switched off without the signaller's leave
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:03"
mode: exam
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - number: "101"
    stock: unit
    at: W+300
    facing: up
    leaves: true
    calls: [{station: Vestby, depart: "7:00"}, {station: Midtby}, {station: Østby}]
works:
  isolations:
    - {id: K1, segments: [Midt, Sløjfe], start: "7:01:30", end: "7:30"}
events:
  - {time: "7:01:45", by: power_controller, do: switch_off, work: K1}
expect:
  commands: [{outcome: breach, clauses: [ORS PS.274]}]
  hazards: [dead_wire]
  stuck: ["101"]
