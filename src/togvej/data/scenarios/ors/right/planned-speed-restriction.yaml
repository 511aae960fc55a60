# 103 keeps to 30 km/h by its display. The work train is told by word of mouth, as the boards are not up yet.
format: 1
title: A planned speed restriction is activated, signed and removed
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - number: "6001"
    stock: tamper
    at: W+300
    facing: up
    leaves: true
    calls: [{station: Vestby}, {station: Østby}]
  - number: "103"
    stock: unit
    at: W+300
    facing: up
    enters: "7:15"
    leaves: true
    calls: [{station: Vestby, depart: "7:15"}, {station: Midtby}, {station: Østby}]
works:
  restrictions:
    - {id: H1, from: W+1800, to: W+2200, speed: 30, start: "7:00", end: "7:30"}
expect:
  procedures: [ORS PS.1571, ORS PS.2233, ORS PS.2273, ORS PS.2285]
  acts: [request_restriction, activate_restriction, confirm_restriction, tell_speed, report_boards, request_removal,
    remove_restriction, report_boards]
  finished: true
