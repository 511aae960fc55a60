# The works leader has not agreed to have it.
format: 1
title: A work vehicle is accepted into a possession unasked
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
  - {number: "901", stock: trolley, leaves: true, works_in: D1,
    calls: [{station: Lernacken, depart: "7:03"}, {station: Kastrup}]}
events:
  - {time: "7:05", by: station_master, do: accept_train, train: "901", track: "2"}
expect:
  commands:
    - {outcome: refused, clauses: [TF 3.5.3]}
