# The tests take 60 s, and the 3,000 m to Midtby then take 3000/20 + 20 = 170 s.
format: 1
title: A train is made safe and ready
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
    unprepared: true
    calls: [{station: Vestby}, {station: Midtby}]
expect:
  procedures: [ORS PS.10]
  acts: [prepare_train]
  trains:
    "101": {arrives: {Midtby: "7:03:50"}}
