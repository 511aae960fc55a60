# Nothing can lift this bar, and the train is sent all the same.
format: 1
title: Stock that is not approved for the test is run
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
stock:
  proto: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8, lacks: [test_approval]}
trains:
  - {number: "9902", stock: proto, leaves: true, test: run, test_level: 4,
    calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
events:
  - {time: "7:00", fault: lapse, clause: TF B3.1.2}
expect:
  breaches: [TF B3.1.2]
