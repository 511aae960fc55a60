# It is examined and goes on. The track that it damaged gets a speed restriction.
format: 1
title: A train strikes something
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:30"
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
  - {time: "7:01", fault: impact, train: "101", damages_track: true}
expect:
  procedures: [ORS PS.677, ORS PS.970]
  acts: [stop_train, emergency_call, report_fault, mark_failed, examine_train, report_finding, unmark_failed]
  finished: true
