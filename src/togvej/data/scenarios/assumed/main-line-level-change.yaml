# The two systems still have no link.
format: 1
title: A driver changes level at Brande when the supplement has ended
layout: brande
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  lint: {length: 42, max_speed: 120, acceleration: 0.7, braking: 0.8, electric: false}
trains:
  - {number: "5721", stock: lint, leaves: true,
    calls: [{station: Thyregod, depart: "7:01"}, {station: Brande, dwell: 30, depart: "7:08"}, {station: Fasterholt}]}
expect:
  procedures: [Assumed Level]
  finished: true
