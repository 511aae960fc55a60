# The work begins, and from 7:02:30 the track bears only 30 km/h. 101 comes at 90.
format: 1
title: The technician hears that a restriction is active, when it is not
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:10"
mode: exam
play: [signaller]
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - number: "101"
    stock: unit
    at: W+300
    facing: up
    leaves: true
    calls: [{station: Vestby, depart: "7:03"}, {station: Midtby}, {station: Østby}]
works:
  restrictions:
    - {id: H1, from: W+1800, to: W+2200, speed: 30, start: "7:00"}
events:
  - {time: "7:00:30", by: signaller, do: confirm_restriction, work: H1}
expect:
  commands: [{outcome: breach, clauses: [ORS PS.1577]}]
  omissions: [ORS PS.1575]
  hazards: [overspeed]
