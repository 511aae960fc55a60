# No pantograph is down, and 101 has its route before the bar comes. It reaches Midtby two minutes after it left.
format: 1
title: The signaller permits switching off with a train on its way in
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
    - {id: K1, segments: [Midt, Sløjfe], start: "7:00:35", end: "7:30"}
events:
  - {time: "7:01:36", by: signaller, do: permit_switch_off, work: K1}
expect:
  commands: [{outcome: breach, clauses: [ORS PS.2439]}]
  hazards: [dead_wire]
  stuck: ["101"]
