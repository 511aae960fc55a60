# Not even a test of ATC may do that.
format: 1
title: A test train is driven above the line speed
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  fast: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8, reverse_time: 60}
trains:
  - {number: "9902", stock: fast, leaves: true, enters: "7:00", test: atc, test_level: 2,
    calls: [{station: Kastrup, depart: "7:02"}, {station: Lernacken}]}
events:
  - {time: "7:04", by: driver, do: drive, train: "9902", speed: 180}
expect:
  commands:
    - {outcome: refused, clauses: [TF B3.2.5, Assumed Driving]}
