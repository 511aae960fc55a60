# The train from the other end is kept out until then.
format: 1
title: A train derails, and is put back on the rails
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
  - number: "102"
    stock: unit
    at: E+2700
    facing: down
    leaves: true
    calls: [{station: Østby}, {station: Midtby}, {station: Vestby}]
events:
  - {time: "7:01", fault: derailment, train: "101", lasts: 1800}
expect:
  procedures: [ORS PS.677, ORS PS.712]
  acts: [emergency_call, call_services, request_assistance, clear_train]
  finished: true
