# Safety messages on a main line are assumed to take the usual form.
format: 1
title: An offer is not read back
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  goods: {length: 600, max_speed: 100, acceleration: 0.25, braking: 0.4, freight: true}
trains:
  - {number: "42001", stock: goods, leaves: true, calls: [{station: Lernacken, depart: "7:01"}, {station: Kastrup}]}
events:
  - {time: "7:02", by: dispatcher, do: offer_train, train: "42001", read_back: false}
expect:
  commands:
    - {outcome: refused, clauses: [Assumed Messages]}
