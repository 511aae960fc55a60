# The language convention forbids it.
format: 1
title: A train is offered in slang
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  goods: {length: 600, max_speed: 100, acceleration: 0.25, braking: 0.4, freight: true}
trains:
  - {number: "42001", stock: goods, leaves: true, calls: [{station: Lernacken, depart: "7:01"}, {station: Kastrup}]}
events:
  - {time: "7:02", by: dispatcher, do: offer_train, train: "42001", plain: false}
expect:
  commands:
    - {outcome: refused, clauses: [TF 1.2]}
