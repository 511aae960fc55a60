# No order is given, and the train behind waits too.
format: 1
title: A driver with the unit cut out does not ask to go on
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
  - {time: "7:00", fault: lapse, clause: ORS PS.389}
  - {time: "7:01", fault: onboard, train: "101"}
expect:
  omissions: [ORS PS.389]
  stuck: ["101", "103"]
