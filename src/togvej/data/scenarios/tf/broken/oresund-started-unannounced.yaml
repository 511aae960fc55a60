# Its driver has not called, and the station master has not accepted it.
format: 1
title: A work vehicle is given leave to start before it is agreed
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  trolley: {length: 20, max_speed: 80, acceleration: 0.5, braking: 0.7, work_vehicle: true}
trains:
  - {number: "901", stock: trolley, leaves: true, calls: [{station: Lernacken, depart: "7:01"}, {station: Kastrup}]}
events:
  - {time: "7:02", by: dispatcher, do: permit_start, train: "901"}
expect:
  commands:
    - {outcome: refused, clauses: [TF 3.5.2]}
