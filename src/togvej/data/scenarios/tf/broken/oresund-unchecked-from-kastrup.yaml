# Nobody then knows whether Danish ATC supervises it.
format: 1
title: A restriction in the tunnel is not checked from Kastrup
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
works:
  restrictions:
    - {id: R1, from: T1+1000, to: T1+1500, speed: 80, start: "7:00", end: "7:50"}
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1020", stock: et, leaves: true, calls: [{station: Kastrup, depart: "7:05"}, {station: Lernacken}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 6.3}
expect:
  breaches: [TF 6.3]
