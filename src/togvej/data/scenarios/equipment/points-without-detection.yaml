# The signaller gives no order, so the train waits at M-1 until the fault ends at 7:10,
# and then needs 40 s for the last 400 m.
format: 1
title: Points lose their detection
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:20"
play: [signaller]
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:00", fault: points_detection, points: P1, lasts: 600}
expect:
  omissions: [ORS PS.25]
  trains:
    "101": {arrives: {Midtby: "7:10:40"}}
