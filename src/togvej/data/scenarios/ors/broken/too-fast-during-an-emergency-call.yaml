# The limit is 40 km/h. The signaller may not turn to other work before 101 has been stopped, either.
format: 1
title: A driver speeds up during an emergency call
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:02"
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
  - {time: "7:01:30", by: driver, do: emergency_call, train: "101", what: obstacle, at: W+2800}
  - {time: "7:01:31", by: signaller, do: set_route, from: Ø-1, to: E.end}
  - {time: "7:01:40", by: driver, do: drive, train: "102", speed: 60}
expect:
  commands: [done, {outcome: refused, clauses: [ORS Def.36]}, {outcome: refused, clauses: [ORS Def.35]}]
  stuck: ["101"]
