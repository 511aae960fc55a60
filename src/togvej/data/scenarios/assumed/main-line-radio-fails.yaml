# The driver rings the dispatcher, and the train goes on.
format: 1
title: A radio fails on the bridge
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1021", stock: et, leaves: true, calls: [{station: Lernacken, depart: "7:01"}, {station: Kastrup}]}
events:
  - {time: "7:02", fault: radio, train: "1021"}
expect:
  procedures: [Assumed Messages, Assumed Routes]
  finished: true
