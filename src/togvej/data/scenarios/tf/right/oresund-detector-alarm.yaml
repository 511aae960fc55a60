# It leaves Kastrup only when its driver has reported.
format: 1
title: A train is examined after a detector's alarm
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  goods: {length: 600, max_speed: 100, acceleration: 0.25, braking: 0.4, freight: true}
trains:
  - {number: "42002", stock: goods, leaves: true, calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
events:
  - {time: "7:00:10", fault: detector_alarm, train: "42002"}
expect:
  finished: true
  procedures: [TF 3.3.5]
  acts: [order_examination, examine_train, report_finding]
