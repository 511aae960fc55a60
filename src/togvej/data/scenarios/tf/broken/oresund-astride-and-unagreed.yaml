# Each centre could otherwise send help from its own end.
format: 1
title: Help is sent to a train on the border with no agreement
layout: oresund
date: 2023-06-01
start: "7:00"
end: "8:20"
mode: exam
stock:
  goods: {length: 600, max_speed: 100, acceleration: 0.25, braking: 0.4, freight: true}
trains:
  - {number: "42002", stock: goods, leaves: true, calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 4.2}
  - {time: "7:05:20", fault: traction, train: "42002", outcome: immobile}
expect:
  breaches: [TF 4.2]
  omissions: [TF 4.2]
