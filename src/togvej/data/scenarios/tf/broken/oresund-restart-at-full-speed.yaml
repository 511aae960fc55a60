# Anything may have blown on to the track.
format: 1
title: The first train after a storm is not told to run on sight
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1021", stock: et, leaves: true, calls: [{station: Lernacken, depart: "7:04"}, {station: Kastrup}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 7.2}
  - {time: "7:00", fault: weather, actual: 35, lasts: 600}
expect:
  breaches: [TF 7.2]
