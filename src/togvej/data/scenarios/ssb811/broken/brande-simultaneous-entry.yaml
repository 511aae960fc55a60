# Neither interlocking knows of the other, so both routes are set.
format: 1
title: Two trains are let into Brande at once
layout: brande
date: 2022-09-01
start: "7:00"
end: "7:05"
mode: exam
play: [station_master, signaller]
stock:
  lint: {length: 42, max_speed: 120, acceleration: 0.7, braking: 0.8, electric: false}
trains:
  - {number: "5721", stock: lint, leaves: true,
    calls: [{station: Thyregod, depart: "7:01"}, {station: Brande, dwell: 30, depart: "7:08"}, {station: Fasterholt}]}
  - {number: "5722", stock: lint, leaves: true,
    calls: [{station: Fasterholt, depart: "7:01"}, {station: Brande, dwell: 30, depart: "7:08"}, {station: Thyregod}]}
events:
  - {time: "7:02", by: station_master, do: set_route, from: I-21, to: Bb-044}
  - {time: "7:02", by: signaller, do: set_route, from: Bb-001, to: Bb-017}
expect:
  commands:
    - {outcome: breach, clauses: [SSB811 3.2]}
    - {outcome: breach, clauses: [SSB811 4.3]}
  hazards: [conflicting_authorities]
