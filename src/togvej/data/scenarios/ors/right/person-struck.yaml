# The emergency services come, and the train goes on only when the coordination group has cleared it.
format: 1
title: A train may have struck a person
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
  - {time: "7:01", fault: impact, train: "101", person: true}
expect:
  procedures: [ORS PS.677, ORS PS.712, ORS PS.970]
  acts: [emergency_call, mark_failed, report_finding, request_clearance, clear_train, release_access]
  finished: true
