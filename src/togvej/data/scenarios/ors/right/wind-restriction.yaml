# The trains are slowed by word of mouth until the restriction is in the signalling system.
format: 1
title: High winds come and go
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
    leaves: true
    calls: [{station: Vestby, depart: "7:00"}, {station: Midtby}, {station: Østby}]
  - number: "103"
    stock: unit
    at: W+300
    facing: up
    enters: "7:15"
    leaves: true
    calls: [{station: Vestby, depart: "7:15"}, {station: Midtby}, {station: Østby}]
works:
  restrictions:
    - {id: Vind, from: W+1000, to: W+2800, speed: 40, wind: true}
events:
  - {time: "7:00:30", fault: wind, work: Vind, lasts: 1500}
expect:
  procedures: [ORS PS.624, ORS PS.632]
  acts: [report_wind, tell_speed, confirm_slowed, activate_wind_restriction, inform_coordination, remove_restriction,
    report_wind_over, inform_coordination]
  finished: true
