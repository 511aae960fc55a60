# The points are locked in the signalling system for as long as the crank is in use.
format: 1
title: A technician moves points by hand
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - number: "101"
    stock: unit
    at: W+300
    facing: up
    enters: "7:05"
    leaves: true
    calls: [{station: Vestby, depart: "7:05"}, {station: Midtby}, {station: Østby}]
events:
  - {time: "7:00", by: technician, do: request_cranking, points: P1, position: reverse}
expect:
  procedures: [ORS Def.498]
  acts: [lock_points, permit_cranking, crank_points, report_cranked, unlock_points]
  finished: true
