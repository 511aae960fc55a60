# It had reached 36 km/h when the fault came, and may do 50 km/h afterwards.
format: 1
title: A train goes on at reduced power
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
  - {time: "7:00:10", fault: traction, train: "101", speed: 50}
expect:
  procedures: [ORS PS.415]
  acts: [report_fault, mark_failed, examine_train, report_finding, unmark_failed]
  finished: true
  trains:
    "101": {top_speed: 50}
