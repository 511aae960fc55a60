# The assisting train is not sent in.
format: 1
title: A failed train is not told that help is coming
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:00"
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
  - {time: "7:00", fault: lapse, clause: ORS PS.594}
  - {time: "7:00", fault: lapse, clause: ORS PS.392}
  - {time: "7:01", fault: traction, train: "101", outcome: immobile}
expect:
  omissions: [ORS PS.594]
  stuck: ["101", "103"]
