# Each is shunted to the marker at the exit. The work train has its run agreed there.
format: 1
title: Two trains leave a shunting area
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - number: "102"
    stock: unit
    at: Y1+250
    facing: up
    leaves: true
    calls: [{station: Depot}, {station: Vestby}]
  - number: "6002"
    stock: tamper
    at: Y2+250
    facing: up
    leaves: true
    calls: [{station: Grusgrav, depart: "7:10"}, {station: Midtby}]
expect:
  procedures: [ORS PS.2170, ORS PS.2148]
  acts: [signal_driver, leave_shunting, set_points, signal_driver, leave_shunting, start_run]
  finished: true
