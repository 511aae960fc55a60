# The coordination group chose it at 7:06:45.
format: 1
title: An assisting train is sent in without being told what it is
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:08:30"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - number: "101"
    stock: unit
    at: W+300
    facing: up
    leaves: true
    calls: [{station: Vestby}, {station: Midtby}, {station: Østby}]
  - number: "103"
    stock: unit
    at: W+300
    facing: up
    enters: "7:00:40"
    leaves: true
    calls: [{station: Vestby, depart: "7:01"}, {station: Midtby}, {station: Østby}]
events:
  - {time: "7:00", fault: lapse, clause: ORS Def.488}
  - {time: "7:01", fault: traction, train: "101", outcome: immobile}
  - {time: "7:08", by: signaller, do: order_proceed, train: "103", to: V-3, occupied: true}
expect:
  commands: [{outcome: refused, clauses: [ORS Def.488]}]
  stuck: ["101", "103"]
