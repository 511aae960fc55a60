# That signal is the dispatcher's.
format: 1
title: The station master orders a train past signal 52
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:40"
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1020", stock: et, leaves: true, calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
events:
  - {time: "7:00", fault: signal, marker: "52"}
  - {time: "7:04:30", by: station_master, do: order_proceed, train: "1020", to: "142"}
expect:
  commands:
    - {outcome: refused, clauses: [TF 3.6.1.2, Assumed Passage]}
