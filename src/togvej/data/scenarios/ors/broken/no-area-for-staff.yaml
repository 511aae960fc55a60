# They stay off the track, and the trains run.
format: 1
title: Staff are left waiting for a protected area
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
    enters: "7:02"
    calls: [{station: Vestby, depart: "7:03"}, {station: Midtby}]
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.958}
  - {time: "7:01", by: staff, do: request_protection, at: W+2000}
expect:
  omissions: [ORS PS.958]
