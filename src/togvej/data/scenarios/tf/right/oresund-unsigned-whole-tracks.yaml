# The driver keeps to them from the orders alone.
format: 1
title: Restrictions without signs cover a tunnel track and both tracks of the bridge
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
works:
  restrictions:
    - {id: R1, from: T1+0, to: T1+5400, speed: 80, start: "7:00", end: "7:50", signed: false}
    - {id: R2, from: B1+0, to: B1+8800, speed: 80, start: "7:00", end: "7:50", signed: false}
    - {id: R3, from: B2+0, to: B2+8800, speed: 80, start: "7:00", end: "7:50", signed: false}
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1020", stock: et, leaves: true, calls: [{station: Kastrup, depart: "7:05"}, {station: Lernacken}]}
expect:
  finished: true
  acts: [lay_restriction, lay_restriction, lay_restriction]
