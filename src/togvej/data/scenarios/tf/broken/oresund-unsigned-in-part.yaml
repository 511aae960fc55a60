# A driver could not tell where it begins.
format: 1
title: A restriction without signs covers part of a tunnel track
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
works:
  restrictions:
    - {id: R1, from: T1+1000, to: T1+1500, speed: 80, start: "7:00", end: "7:50", signed: false}
events:
  - {time: "7:00", fault: lapse, clause: TF 6.4}
expect:
  breaches: [TF 6.4]
