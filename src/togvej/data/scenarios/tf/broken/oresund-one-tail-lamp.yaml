# Nothing can lift this bar, and the train is sent all the same.
format: 1
title: A train without a proper tail signal is sent on to the link
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
stock:
  dim: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8, lacks: [tail_signal]}
trains:
  - {number: "1020", stock: dim, leaves: true, calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 3.4}
expect:
  breaches: [TF 3.4]
