# Nothing can lift this bar, and the train is sent all the same.
format: 1
title: A train whose last wagon has no brake is sent from Kastrup
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
stock:
  loose: {length: 600, max_speed: 100, acceleration: 0.25, braking: 0.4, freight: true, lacks: [rear_brake]}
trains:
  - {number: "42002", stock: loose, leaves: true, calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 2.8.3}
expect:
  breaches: [TF 2.8.3]
