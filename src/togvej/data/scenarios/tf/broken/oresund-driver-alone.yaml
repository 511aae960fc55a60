# Nothing can lift this bar, and the train is sent all the same.
format: 1
title: A passenger train crosses with nobody in charge of evacuation
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
stock:
  alone: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8, lacks: [crew]}
trains:
  - {number: "1020", stock: alone, leaves: true, calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 2.9}
expect:
  breaches: [TF 2.9]
