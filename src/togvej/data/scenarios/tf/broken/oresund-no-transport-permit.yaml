# Nothing can lift this bar, and the train is sent all the same.
format: 1
title: An exceptional load crosses without its permit
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
stock:
  wide: {length: 600, max_speed: 100, acceleration: 0.25, braking: 0.4, freight: true,
    lacks: [transport_permit], exceptional: {number: "UT 17"}}
trains:
  - {number: "42002", stock: wide, leaves: true, calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 3.3.4}
expect:
  breaches: [TF 3.3.4]
