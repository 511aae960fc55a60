# The train stops short all the same.
format: 1
title: A driver does not sound the horn at a person on the track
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
events:
  - {time: "7:00", fault: lapse, clause: ORS Def.355}
  - {time: "7:00", fault: person_on_track, at: W+2000}
expect:
  omissions: [ORS Def.355]
