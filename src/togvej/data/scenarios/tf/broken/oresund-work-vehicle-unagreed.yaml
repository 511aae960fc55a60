# The dispatcher has not heard of it.
format: 1
title: A work vehicle leaves Kastrup unagreed
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
stock:
  trolley: {length: 20, max_speed: 80, acceleration: 0.5, braking: 0.7, work_vehicle: true}
trains:
  - {number: "902", stock: trolley, leaves: true, calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 3.5.4}
expect:
  breaches: [TF 3.5.4]
