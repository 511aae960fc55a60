# 103 is sent up to 101 on a written order and couples. The pair run on as 101.
format: 1
title: A failed train is pushed on by the one behind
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
  - {time: "7:01", fault: traction, train: "101", outcome: immobile}
expect:
  procedures: [ORS PS.415, ORS PS.588, ORS PS.855]
  acts: [request_assistance, inform_coordination, assign_assistance, order_proceed, couple, prepare_train]
  trains:
    "101": {status: finished, at: E+2900}
    "103": {status: withdrawn}
