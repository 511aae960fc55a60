# Only track 1 may be used.
format: 1
title: A train from Fasterholt is routed into track 2
layout: brande
date: 2022-09-01
start: "7:00"
end: "7:30"
stock:
  lint: {length: 42, max_speed: 120, acceleration: 0.7, braking: 0.8, electric: false}
trains:
  - {number: "5722", stock: lint, leaves: true,
    calls: [{station: Fasterholt, depart: "7:01"}, {station: Brande, dwell: 30, depart: "7:08"}, {station: Thyregod}]}
events:
  - {time: "7:00:30", by: signaller, do: set_route, from: Bb-001, to: U-2}
expect:
  commands:
    - {outcome: refused, clauses: [SSB811 2.4, SSB811 4.3]}
