# The train stays whole at Midtby.
format: 1
title: A planned split is not made
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
  double: {length: 200, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - number: "101"
    stock: double
    at: W+300
    facing: up
    calls: [{station: Vestby}, {station: Midtby, splits: "104"}, {station: Østby}]
  - {number: "104", stock: unit, calls: [{station: Midtby}, {station: Vestby}]}
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.88}
expect:
  omissions: [ORS PS.88]
  stuck: ["101"]
