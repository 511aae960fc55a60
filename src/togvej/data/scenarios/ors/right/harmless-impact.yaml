# There is no danger to others, so the driver stops and reports it without an emergency call.
format: 1
title: A train strikes something small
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
  - {time: "7:01", fault: impact, train: "101", harmless: true}
expect:
  procedures: [ORS PS.677]
  acts: [report_fault, examine_train, report_finding]
  finished: true
