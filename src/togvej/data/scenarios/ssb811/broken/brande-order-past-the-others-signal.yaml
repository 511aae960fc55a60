# That signal is the station master's.
format: 1
title: The signaller orders a train past I-21
layout: brande
date: 2022-09-01
start: "7:00"
end: "7:40"
stock:
  lint: {length: 42, max_speed: 120, acceleration: 0.7, braking: 0.8, electric: false}
trains:
  - {number: "5721", stock: lint, leaves: true,
    calls: [{station: Thyregod, depart: "7:01"}, {station: Brande, dwell: 30, depart: "7:08"}, {station: Fasterholt}]}
events:
  - {time: "7:00", fault: signal, marker: I-21}
  - {time: "7:04:50", by: signaller, do: order_proceed, train: "5721", to: Bb-044}
expect:
  commands:
    - {outcome: refused, clauses: [SSB811 2.2, Assumed Passage]}
