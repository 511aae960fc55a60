# Electric trains may do 40 km/h.
format: 1
title: A train crosses the bridge at full speed at wind level 5
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1021", stock: et, leaves: true, calls: [{station: Lernacken, depart: "7:12"}, {station: Kastrup}]}
events:
  - {time: "7:00", fault: weather, actual: 31}
  - {time: "7:05", fault: lapse, clause: TF 7.3.3}
expect:
  breaches: [TF 7.3.3]
  hazards: [overspeed]
