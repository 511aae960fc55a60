# It must say 1, 2 or 4.
format: 1
title: A test is run whose schedule states no level
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "9902", stock: et, leaves: true, test: run,
    calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
events:
  - {time: "7:00", fault: lapse, clause: TF B3}
expect:
  breaches: [TF B3]
