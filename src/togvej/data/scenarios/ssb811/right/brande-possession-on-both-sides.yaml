# The train waits at Thyregod until both are lifted.
format: 1
title: Preparatory work at Brande has a possession on each side of the border
layout: brande
date: 2022-09-01
start: "7:00"
end: "7:45"
works:
  possessions:
    - {id: SR1, from: "I-21", to: "Bb-044", start: "7:02", end: "7:20", job: {purpose: preparation}}
    - {id: ORF1, from: "Bb-001", to: "Bb-044", start: "7:02", end: "7:20", job: {purpose: preparation}}
stock:
  lint: {length: 42, max_speed: 120, acceleration: 0.7, braking: 0.8, electric: false}
trains:
  - {number: "5721", stock: lint, leaves: true,
    calls: [{station: Thyregod, depart: "7:25"}, {station: Brande, dwell: 30}, {station: Fasterholt}]}
expect:
  finished: true
  procedures: [SSB811 3.5.1, SSB811 3.5.2]
  acts: [agree_possession, hinder_routes, hinder_routes, grant_possession, grant_possession, start_work,
    lift_possession, lift_possession, agree_resumption, allow_routes, allow_routes]
