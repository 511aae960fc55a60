# No technician has seen the defect, which bears 30 km/h. 101 feels it, and 103 is let over it at 60.
format: 1
title: A driver's report is answered with 60 km/h instead of 10
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:30"
mode: exam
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
    enters: "7:06"
    leaves: true
    calls: [{station: Vestby, depart: "7:06"}, {station: Midtby}, {station: Østby}]
events:
  - {time: "7:00", fault: track_defect, at: W+2000}
  - {time: "7:02:45", by: maintenance_coordinator, do: restrict_speed, at: W+2000, speed: 60}
expect:
  commands: [{outcome: breach, clauses: [ORS PS.369]}]
  hazards: [overspeed]
