# It is in the order that the driver lacks.
format: 1
title: A driver who has no train order is told of a restriction by word
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
works:
  restrictions:
    - {id: R1, from: B2+4000, to: B2+4500, speed: 80, start: "7:00", end: "7:50"}
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1021", stock: et, leaves: true, enters: "7:00",
    calls: [{station: Lernacken, depart: "7:05"}, {station: Kastrup}]}
events:
  - {time: "7:00:10", fault: no_bulletin, train: "1021"}
expect:
  finished: true
  procedures: [TF 7.3.1]
  acts: [report_no_bulletin, tell_speed]
