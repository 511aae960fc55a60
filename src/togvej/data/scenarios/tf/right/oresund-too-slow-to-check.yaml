# It cannot exceed 100 km/h, and that is the restriction's speed.
format: 1
title: A driver says that the train is too slow to check a restriction
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
works:
  restrictions:
    - {id: R1, from: T1+1000, to: T1+1500, speed: 100, start: "7:00", end: "7:50"}
stock:
  goods: {length: 600, max_speed: 100, acceleration: 0.25, braking: 0.4, freight: true}
trains:
  - {number: "42002", stock: goods, leaves: true, calls: [{station: Kastrup, depart: "7:05"}, {station: Lernacken}]}
expect:
  finished: true
  procedures: [TF 6.3]
  acts: [ask_atp_check, decline_check]
