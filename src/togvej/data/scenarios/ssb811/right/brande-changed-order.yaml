# The station master tells the signaller that his own train comes first.
format: 1
title: A late train loses its turn at Brande
layout: brande
date: 2022-09-01
start: "7:00"
end: "7:40"
stock:
  lint: {length: 42, max_speed: 120, acceleration: 0.7, braking: 0.8, electric: false}
trains:
  - {number: "5721", stock: lint, leaves: true,
    calls: [{station: Thyregod, depart: "7:06"}, {station: Brande, dwell: 30, depart: "7:12"}, {station: Fasterholt}]}
  - {number: "5722", stock: lint, leaves: true,
    calls: [{station: Fasterholt, depart: "7:01"}, {station: Brande, dwell: 30, depart: "7:05"}, {station: Thyregod}]}
events:
  - {time: "7:00:30", fault: traction, train: "5722", outcome: immobile, lasts: 600}
expect:
  finished: true
  acts: [report_order, set_route]
