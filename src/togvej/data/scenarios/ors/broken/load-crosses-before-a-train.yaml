# The area is not blocked, and 101 has its route through it.
format: 1
title: A machine is let across the track in front of a train
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:01:05"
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
events:
  - {time: "7:00:58", by: staff, do: request_protection, at: W+2000, load: true}
  - {time: "7:01", by: signaller, do: confirm_protection, at: W+2000}
  - {time: "7:01:02", by: staff, do: enter_track, at: W+2000, load: true}
expect:
  commands: [done, {outcome: breach, clauses: [ORS PS.959, ORS Def.300]}, done]
  hazards: [people_in_path]
