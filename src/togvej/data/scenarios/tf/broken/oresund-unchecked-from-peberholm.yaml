# Nobody then knows whether Danish ATC supervises it.
format: 1
title: A restriction in the tunnel is not checked from Peberholm
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
works:
  restrictions:
    - {id: R1, from: T2+3000, to: T2+3500, speed: 80, start: "7:00", end: "7:50"}
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1021", stock: et, leaves: true, calls: [{station: Lernacken, depart: "7:05"}, {station: Kastrup}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 6.3.1}
expect:
  breaches: [TF 6.3.1]
