# The restriction has no signs, so its driver runs through at full speed.
format: 1
title: A train leaves Peberholm without a correction to La
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
works:
  restrictions:
    - {id: R1, from: T2+0, to: T2+5400, speed: 80, start: "7:00", end: "7:50", signed: false, listed: false}
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1021", stock: et, leaves: true, enters: "7:00",
    calls: [{station: Lernacken, depart: "7:05"}, {station: Kastrup}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 7.4.1.2}
expect:
  breaches: [TF 7.4.1.2]
  hazards: [overspeed]
