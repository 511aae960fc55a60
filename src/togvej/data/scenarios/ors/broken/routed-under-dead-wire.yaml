# Both roads at Midtby are dead, and 103 waits at M-1. The signalling rejects the route until the bar is overridden.
format: 1
title: The signaller overrides the bar for an electric train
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
  - {time: "7:14", by: signaller, do: set_route, from: M-1, to: M-3}
  - {time: "7:14:10", by: signaller, do: set_route, from: M-1, to: M-3, bypass: true}
expect:
  commands: [rejected, {outcome: breach, clauses: [ORS Def.255]}]
  hazards: [dead_wire]
