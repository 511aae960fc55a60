# The coordination group is never asked.
format: 1
title: A train runs without tail lights, and without approval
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
  - {time: "7:00", fault: lapse, clause: ORS Def.369}
  - {time: "7:00:05", fault: lights, train: "101"}
expect:
  omissions: [ORS Def.369]
