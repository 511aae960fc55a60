# 103 draws up in CM behind 101, which waits for it. They leave as 101.
format: 1
title: Two trains couple as planned
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: M+300, facing: up, calls: [{station: Midtby, platform: "1"}, {station: Østby}]}
  - number: "103"
    stock: unit
    at: W+300
    facing: up
    calls: [{station: Vestby}, {station: Midtby, platform: "1", couples: "101"}]
expect:
  procedures: [ORS PS.66, ORS PS.10]
  acts: [confirm_cm, couple, prepare_train]
  finished: true
  trains:
    "101": {at: E+2900}
    "103": {at: M+198}
