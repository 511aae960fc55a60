# Nobody has dictated it.
format: 1
title: A driver without La is sent over a restriction at Kastrup
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
works:
  restrictions:
    - {id: R1, from: KB1+50, to: KB1+250, speed: 40, start: "7:00", end: "7:50"}
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1020", stock: et, leaves: true, enters: "7:00",
    calls: [{station: Kastrup, depart: "7:05"}, {station: Lernacken}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 7.4.1.1}
  - {time: "7:00:10", fault: no_bulletin, train: "1020"}
expect:
  breaches: [TF 7.4.1.1]
