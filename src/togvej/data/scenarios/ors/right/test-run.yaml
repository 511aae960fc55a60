# The test train waits for leave, and keeps to the 50 km/h that was agreed.
format: 1
title: A test run has the line to itself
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
  - {time: "7:00", by: test_manager, do: request_test, train: "101", to: M-3, speed: 50}
expect:
  procedures: [ORS PS.2408]
  acts: [block_area, permit_test, end_test, unblock_area]
  finished: true
  trains:
    "101": {top_speed: 50}
