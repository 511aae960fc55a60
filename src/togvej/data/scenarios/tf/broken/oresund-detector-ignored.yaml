# It catches fire there.
format: 1
title: A hot axle box is sent into the tunnel
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:12"
mode: exam
stock:
  goods: {length: 600, max_speed: 100, acceleration: 0.25, braking: 0.4, freight: true}
trains:
  - {number: "42002", stock: goods, leaves: true, calls: [{station: Kastrup, depart: "7:04"}, {station: Lernacken}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 3.3.5}
  - {time: "7:00:10", fault: detector_alarm, train: "42002"}
expect:
  breaches: [TF 3.3.5]
  omissions: [TF 3.3.5]
  stuck: ["42002"]
