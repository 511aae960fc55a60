# Only track 2 may be used.
format: 1
title: A train from Thyregod is signalled into track 1
layout: brande
date: 2022-09-01
start: "7:00"
end: "7:30"
stock:
  lint: {length: 42, max_speed: 120, acceleration: 0.7, braking: 0.8, electric: false}
trains:
  - {number: "5721", stock: lint, leaves: true,
    calls: [{station: Thyregod, depart: "7:01"}, {station: Brande, dwell: 30, depart: "7:08"}, {station: Fasterholt}]}
events:
  - {time: "7:00:30", by: station_master, do: set_route, from: I-21, to: Bb-042}
expect:
  commands:
    - {outcome: refused, clauses: [SSB811 2.3, SSB811 3.3, SSB811 3.2]}
