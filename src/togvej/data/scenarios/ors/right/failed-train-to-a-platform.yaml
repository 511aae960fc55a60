# One order for each marker, with the points locked first. The last 400 m at 25 km/h take 57.6 + 6.9 s.
format: 1
title: A failed train is brought to a platform by the book
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:20"
play: [signaller]
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+1400, facing: up, calls: [{station: Midtby}]}
events:
  - {time: "7:00", fault: onboard, train: "101"}
  - {time: "7:01", by: signaller, do: order_proceed, train: "101", to: M-1}
  - {time: "7:06", by: signaller, do: lock_points, points: P1}
  - {time: "7:07", by: signaller, do: order_proceed, train: "101", to: M-3}
expect:
  commands: [done, done, done]
  trains:
    "101": {at: M+300, mode: rm, top_speed: 25, arrives: {Midtby: "7:08:05"}}
