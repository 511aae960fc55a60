# The train runs on.
format: 1
title: Failed tail lights are reported, logged and approved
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
  - {time: "7:00:05", fault: lights, train: "101"}
expect:
  procedures: [ORS PS.415]
  acts: [report_signal_fault, request_tail_waiver, waive_tail_signal]
  finished: true
