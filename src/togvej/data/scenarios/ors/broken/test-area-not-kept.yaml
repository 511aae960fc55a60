# The test train waits.
format: 1
title: No area is kept for a test run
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
    calls: [{station: Vestby, depart: "7:00:10"}, {station: Midtby}]
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2415}
  - {time: "7:00", by: test_manager, do: request_test, train: "101", to: M-3, speed: 50}
expect:
  omissions: [ORS PS.2415]
  stuck: ["101"]
