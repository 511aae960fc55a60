# A train that stands wholly in Denmark is the station master's.
format: 1
title: The dispatcher sends a fitter to a train in the tunnel
layout: oresund
date: 2023-06-01
start: "7:00"
end: "8:20"
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1020", stock: et, leaves: true, calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
events:
  - {time: "7:02", fault: traction, train: "1020", outcome: immobile}
  - {time: "7:08", by: dispatcher, do: send_fitter, train: "1020"}
expect:
  commands:
    - {outcome: refused, clauses: [TF 4.1]}
