# The counter at P1 cannot be reset, and the train must go into the loop.
format: 1
title: Points that show occupied are moved
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby, platform: "2"}]}
events:
  - {time: "7:00", fault: axle_counter, points: P1, stays: true}
expect:
  procedures: [ORS PS.344, ORS PS.2296]
  acts: [establish_occupancy, move_points, order_proceed, report_repair]
  finished: true
  trains:
    "101": {at: L+300}
