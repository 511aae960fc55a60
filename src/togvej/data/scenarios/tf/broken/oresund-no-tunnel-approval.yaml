# Nothing can lift this bar, and the train is sent all the same.
format: 1
title: Stock without tunnel approval is sent from Lernacken
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
stock:
  x10: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8, lacks: [tunnel_approval]}
trains:
  - {number: "1021", stock: x10, leaves: true, calls: [{station: Lernacken, depart: "7:01"}, {station: Kastrup}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 2.8.1}
expect:
  breaches: [TF 2.8.1]
