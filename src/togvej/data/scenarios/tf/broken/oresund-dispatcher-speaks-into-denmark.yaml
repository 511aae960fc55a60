# He must wait until the train comes to the border.
format: 1
title: The dispatcher gives an order to a train in the tunnel
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1020", stock: et, leaves: true, calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
events:
  - {time: "7:02", by: dispatcher, do: order_caution, train: "1020", zone: Peberholm}
expect:
  commands:
    - {outcome: refused, clauses: [TF 2.6.3]}
