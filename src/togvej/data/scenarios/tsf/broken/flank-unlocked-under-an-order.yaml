# What was demanded for the order holds until the tram is through.
format: 1
title: Points are unlocked and a signal made automatic under Passage Stop
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:30"
play: [signaller]
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - {stock: tango, number: "11", at: KYS-U7000+370, facing: up, calls: [{station: SK}]}
events:
  - {time: "7:00", fault: signal, marker: KYS/7.38U}
  - {time: "7:00:10", by: signaller, do: switch_to_manual, station: SK}
  - {time: "7:00:20", by: signaller, do: lock_points, points: SK-P1}
  - {time: "7:00:20", by: signaller, do: lock_points, points: SK-P2}
  - {time: "7:01", by: signaller, do: order_proceed, train: "11", to: SK-1}
  - {time: "7:01:01", by: signaller, do: unlock_points, points: SK-P2}
  - {time: "7:01:02", by: signaller, do: move_points, points: SK-P2, position: reverse}
  - {time: "7:01:03", by: signaller, do: unlock_points, points: SK-P1}
  - {time: "7:01:04", by: signaller, do: switch_to_automatic, station: SK}
expect:
  commands: [done, done, done, done, {outcome: refused, clauses: [TSF 18.1.4]}, rejected, {outcome: refused, clauses: [TSF 18.1.4]}, {outcome: refused, clauses: [TSF 18.1.3]}]
  finished: true
