# Nobody then knows whether Danish ATC supervises it.
format: 1
title: A restriction at Peberholm is not checked by the first long train
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
works:
  restrictions:
    - {id: R1, from: P2+400, to: P2+900, speed: 60, start: "7:00", end: "7:50"}
stock:
  goods: {length: 600, max_speed: 100, acceleration: 0.25, braking: 0.4, freight: true}
trains:
  - {number: "42001", stock: goods, leaves: true, calls: [{station: Lernacken, depart: "7:05"}, {station: Kastrup}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 6.3.3}
expect:
  breaches: [TF 6.3.3]
