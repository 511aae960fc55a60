# The unit is still set for ATC.
format: 1
title: Start is pressed before the change to level 2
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
  - {time: "7:05", by: driver, do: press_start, train: "5721"}
expect:
  commands:
    - {outcome: refused, clauses: [SSB811 4.2]}
