# The train is outside the danger area, and runs on at line speed.
format: 1
title: A driver who hears an emergency call does not slow down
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
  - number: "102"
    stock: unit
    at: E+2700
    facing: down
    leaves: true
    calls: [{station: Østby}, {station: Midtby}, {station: Vestby}]
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.742}
  - {time: "7:00", fault: person_on_track, at: W+2000}
expect:
  omissions: [ORS PS.742]
