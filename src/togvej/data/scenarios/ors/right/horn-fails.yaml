# The horn fails before the train has passed that speed.
format: 1
title: A train without a horn slows to 40 km/h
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
events:
  - {time: "7:00:05", fault: horn, train: "101"}
expect:
  procedures: [ORS PS.415]
  acts: [slow_down, report_signal_fault]
  finished: true
  trains:
    "101": {top_speed: 40}
