# It comes out of a possession, and must call at the entry signal.
format: 1
title: A work vehicle is started into Peberholm before its driver has called
layout: oresund
date: 2023-06-01
start: "7:00"
end: "8:10"
works:
  possessions:
    - {id: D1, from: "I-2", to: "22", start: "7:02", end: "7:25", worksite: [T2+3400, T2+3600]}
stock:
  trolley: {length: 20, max_speed: 80, acceleration: 0.5, braking: 0.7, work_vehicle: true}
trains:
  - {number: "902", stock: trolley, leaves: true, works_in: D1,
    calls: [{station: Kastrup, depart: "7:06"}, {station: Lernacken}]}
events:
  - {time: "7:12", by: dispatcher, do: permit_start, train: "902"}
expect:
  commands:
    - {outcome: refused, clauses: [TF 3.5.5, TF 2.6.3]}
