# The neutral section is just beyond the exit from Lernacken.
format: 1
title: The driver changes the traction current at Lernacken
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
play: [driver]
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1021", stock: et, leaves: true, calls: [{station: Lernacken, depart: "7:01"}, {station: Kastrup}]}
events:
  - {time: "7:01:50", by: driver, do: change_current, train: "1021"}
expect:
  finished: true
  procedures: [Assumed Current]
  commands:
    - done
