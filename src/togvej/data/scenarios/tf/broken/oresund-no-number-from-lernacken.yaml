# Neither centre can then be sure whom it is speaking to.
format: 1
title: A train leaves Lernacken without giving its radio's number
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
stock:
  old: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8, radio: gsm_r_unregistered}
trains:
  - {number: "1021", stock: old, leaves: true, calls: [{station: Lernacken, depart: "7:01"}, {station: Kastrup}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 2.6.3.1}
expect:
  breaches: [TF 2.6.3.1]
  omissions: [TF 2.6.3.1]
