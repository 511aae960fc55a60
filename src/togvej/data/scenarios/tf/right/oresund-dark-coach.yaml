# It is emptied, and the train is offered to Kastrup.
format: 1
title: A coach loses its lighting before the tunnel
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1021", stock: et, leaves: true, calls: [{station: Lernacken, depart: "7:01"}, {station: Kastrup}]}
events:
  - {time: "7:02", fault: passenger_safety, train: "1021"}
expect:
  finished: true
  procedures: [TF 2.8.3]
  acts: [report_defect, empty_coaches]
