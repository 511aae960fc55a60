# The driver took the orders before it was made known.
format: 1
title: A driver is told of a restriction on the bridge that the orders lack
layout: oresund
date: 2023-06-01
start: "7:00"
end: "8:00"
works:
  restrictions:
    - {id: R1, from: B1+4000, to: B1+4500, speed: 80, start: "7:00", end: "7:50", listed: false}
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1020", stock: et, leaves: true, enters: "7:00",
    calls: [{station: Kastrup, depart: "7:05"}, {station: Lernacken}]}
expect:
  finished: true
  procedures: [TF 6.1, Assumed Restriction]
  acts: [lay_restriction, tell_speed]
