# They have not been seen and clamped either.
format: 1
title: A train is ordered over points that the log bars
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:02"
play: [signaller]
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+2900, facing: up, calls: [{station: Midtby}]}
events:
  - {time: "7:00", fault: points_detection, points: P1}
  - {time: "7:00:10", by: signaller, do: write_log, points: P1, text: Blade damaged, bars: true}
  - {time: "7:01", by: signaller, do: order_proceed, train: "101", to: M-3}
expect:
  commands: [done, {outcome: refused, clauses: [ORS PS.390(1), ORS PS.402]}]
  stuck: ["101"]
