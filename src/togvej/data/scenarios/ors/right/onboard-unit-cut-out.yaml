# It is ordered from marker to marker, emptied at Midtby and mended there. The train behind waits.
format: 1
title: A train with its on-board unit cut out is brought to a platform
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
    enters: "7:00:40"
    leaves: true
    calls: [{station: Vestby, depart: "7:01"}, {station: Midtby}, {station: Østby}]
events:
  - {time: "7:01", fault: onboard, train: "101"}
expect:
  procedures: [ORS PS.428, ORS PS.581, ORS PS.386]
  acts: [mark_failed, permit_cut_out, cut_out, order_proceed, order_proceed, cancel_train, unmark_failed]
  finished: true
  trains:
    "101": {cancelled: true}
    "103": {cancelled: false}
