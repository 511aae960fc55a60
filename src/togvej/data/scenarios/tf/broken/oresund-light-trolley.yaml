# Nothing can lift this bar, and the train is sent all the same.
format: 1
title: A work vehicle that track circuits may miss is sent over
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
stock:
  light: {length: 20, max_speed: 80, acceleration: 0.5, braking: 0.7, work_vehicle: true, lacks: [track_circuits]}
trains:
  - {number: "902", stock: light, leaves: true, calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 2.8.5}
expect:
  breaches: [TF 2.8.5]
