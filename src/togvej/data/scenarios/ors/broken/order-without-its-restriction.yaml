# There is a limit of 20 km/h on the way.
format: 1
title: An order leaves out a speed restriction
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:02"
play: [signaller]
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+1400, facing: up, calls: [{station: Midtby}]}
works:
  restrictions:
    - {id: H1, from: W+1800, to: W+2200, speed: 20}
events:
  - {time: "7:00", fault: onboard, train: "101"}
  - {time: "7:00", by: technician, do: request_restriction, work: H1}
  - {time: "7:00:10", by: signaller, do: activate_restriction, work: H1}
  - {time: "7:01", by: signaller, do: order_proceed, train: "101", to: M-1}
  - {time: "7:01:10", by: signaller, do: order_proceed, train: "101", to: M-1, speed: 20}
expect:
  commands: [done, done, {outcome: refused, clauses: [ORS PS.393]}, done]
  trains:
    "101": {top_speed: 20}
