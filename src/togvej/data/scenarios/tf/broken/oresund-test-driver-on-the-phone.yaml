# The radio works, and the driver is only to drive.
format: 1
title: A test driver makes a phone call during the run
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "9902", stock: et, leaves: true, enters: "7:00", test: run, test_level: 2,
    calls: [{station: Kastrup, depart: "7:02"}, {station: Lernacken}]}
events:
  - {time: "7:05", by: driver, do: phone_signaller, train: "9902"}
expect:
  commands:
    - {outcome: refused, clauses: [TF B3.1.5]}
