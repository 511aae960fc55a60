# It goes on in the same direction, so it must keep its number.
format: 1
title: A train changes its number at Peberholm
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1020", stock: et, becomes: "1022", calls: [{station: Kastrup, depart: "7:01"}, {station: Peberholm}]}
  - {number: "1022", stock: et, leaves: true, calls: [{station: Peberholm, depart: "7:07"}, {station: Lernacken}]}
events:
  - {time: "7:05:20", by: dispatcher, do: set_route, from: "142", to: L112}
expect:
  commands:
    - {outcome: refused, clauses: [TF 8.3]}
