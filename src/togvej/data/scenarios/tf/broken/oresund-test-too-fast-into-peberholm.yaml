# The most is 40 km/h.
format: 1
title: A test that ends at Peberholm passes signal 52 at 70 km/h
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "9902", stock: et, leaves: true, enters: "7:00", test: run, test_level: 2,
    calls: [{station: Kastrup, depart: "7:02"}, {station: Peberholm}]}
events:
  - {time: "7:04", by: driver, do: drive, train: "9902", speed: 70}
expect:
  breaches: [TF B3.2.2]
