# 101 has 3,000 m to the main road: 170 s. 102 takes the loop, and neither leaves before the other is in.
format: 1
title: Two trains cross at Midtby
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:20"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby, dwell: 30}, {station: Østby}]}
  - {number: "102", stock: unit, at: E+2700, facing: down, calls: [{station: Østby, depart: "7:01"}, {station: Midtby, dwell: 30}, {station: Vestby}]}
expect:
  finished: true
  trains:
    "101": {at: E+2900, arrives: {Midtby: "7:02:50"}}
    "102": {at: W+100}
