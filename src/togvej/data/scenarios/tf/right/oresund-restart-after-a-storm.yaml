# The first train on each track runs on sight all the way, and the second does not.
format: 1
title: Traffic starts again after a storm
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:55"
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1021", stock: et, leaves: true, calls: [{station: Lernacken, depart: "7:04"}, {station: Kastrup}]}
  - {number: "1020", stock: et, leaves: true, calls: [{station: Kastrup, depart: "7:04"}, {station: Lernacken}]}
  - {number: "1023", stock: et, leaves: true, calls: [{station: Lernacken, depart: "7:40"}, {station: Kastrup}]}
events:
  - {time: "7:00", fault: weather, actual: 35, lasts: 600}
expect:
  finished: true
  procedures: [TF 7.2]
  acts: [order_caution, order_caution]
