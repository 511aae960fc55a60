# The dispatcher is told, and the works leader covers the track with its button.
format: 1
title: A tunnel track is closed, and trains use the other
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:35"
works:
  possessions:
    - {id: D1, from: "I-2", to: "22", start: "7:02", end: "7:25", worksite: [T2+3400, T2+3600]}
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1021", stock: et, leaves: true, calls: [{station: Lernacken, depart: "7:06"}, {station: Kastrup}]}
  - {number: "1020", stock: et, leaves: true, calls: [{station: Kastrup, depart: "7:06"}, {station: Lernacken}]}
expect:
  finished: true
  procedures: [TF 5.2.2]
  acts: [grant_possession, report_possession, press_cover, start_work, press_cover, lift_possession, report_lifted]
