# The report would let the next train in behind it.
format: 1
title: A train is reported in while it is still in the tunnel
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  rid: {length: 600, max_speed: 100, acceleration: 0.25, braking: 0.4, freight: true,
    dangerous_goods: {un_number: "1203", rid_class: "3", wagon: "4"}}
trains:
  - {number: "42001", stock: rid, leaves: true, calls: [{station: Lernacken, depart: "7:01"}, {station: Kastrup}]}
events:
  - {time: "7:10", by: station_master, do: report_arrival, train: "42001"}
expect:
  commands:
    - {outcome: refused, clauses: [TF 3.2.1]}
