# To say that it is occupied does not make it so.
format: 1
title: Passage Stop is given into clear track that is said to be occupied
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:30"
play: [signaller]
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - {stock: tango, number: "11", at: HED-E140+2130, facing: up, calls: [{station: KR}]}
events:
  - {time: "7:00", by: signaller, do: switch_to_manual, station: KR}
  - {time: "7:00", by: signaller, do: lock_points, points: KR-P1}
  - {time: "7:00", by: signaller, do: order_proceed, train: "11", to: KR-1U}
  - {time: "7:00", by: signaller, do: order_proceed, train: "11", to: KR-1U, occupied: true}
expect:
  commands: [done, done, {outcome: refused, clauses: [TSF 18.1]}, {outcome: refused, clauses: [TSF 18.1]}]
  stuck: ["11"]
