# Nothing can lift this bar, and the train is sent all the same.
format: 1
title: A driver who lacks TF is sent on to the link
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
stock:
  bookless: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8, lacks: [rulebook]}
trains:
  - {number: "1020", stock: bookless, leaves: true, calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 2.10}
expect:
  breaches: [TF 2.10]
