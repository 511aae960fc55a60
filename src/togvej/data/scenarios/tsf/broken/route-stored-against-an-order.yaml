# The equipment would set it, and the two would meet head on.
format: 1
title: A route is stored against a tram that has Passage Stop
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:05"
play: [signaller]
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - {stock: tango, number: "11", at: HED-E140+2130, facing: up, calls: [{station: KR, platform: "1"}]}
  - {stock: tango, number: "12", at: HED-E2640+300, facing: down, calls: [{station: KR, platform: "1"}]}
events:
  - {time: "7:00", fault: signal, marker: HED/2.28U}
  - {time: "7:00", by: signaller, do: switch_to_manual, station: KR}
  - {time: "7:00:20", by: signaller, do: lock_points, points: KR-P1}
  - {time: "7:01", by: signaller, do: order_proceed, train: "11", to: KR-1U}
  - {time: "7:01:01", by: signaller, do: set_route, from: HED/2.72D, to: KR-1D}
  - {time: "7:01:02", by: signaller, do: store_route, from: HED/2.72D, to: KR-1D}
expect:
  commands: [done, done, done, {outcome: refused, clauses: [TSF 18.1.3]}, {outcome: refused, clauses: [TSF 18.1.3]}]
  stuck: ["12"]
