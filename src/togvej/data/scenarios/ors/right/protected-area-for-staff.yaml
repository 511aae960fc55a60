# The train that already has its route is let through first, and the next one waits.
format: 1
title: Staff get a protected area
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
  - {time: "7:01", by: staff, do: request_protection, at: W+2000}
expect:
  procedures: [ORS PS.953]
  acts: [block_area, confirm_protection, enter_track, release_protection, unblock_area]
  finished: true
