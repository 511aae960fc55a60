# The rear half becomes 104 and goes back, while 101 goes on.
format: 1
title: A train is split as planned
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
  double: {length: 200, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - number: "101"
    stock: double
    at: W+300
    facing: up
    calls: [{station: Vestby}, {station: Midtby, splits: "104"}, {station: Østby}]
  - {number: "104", stock: unit, calls: [{station: Midtby}, {station: Vestby}]}
expect:
  procedures: [ORS PS.84, ORS PS.10]
  acts: [confirm_cm, split, prepare_train, prepare_train]
  finished: true
  trains:
    "101": {at: E+2900}
    "104": {at: W+100}
