# The train behind it runs.
format: 1
title: A train that may not use the link is cancelled at Kastrup
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  blind: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8, lacks: [atc]}
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1020", stock: blind, leaves: true, calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
  - {number: "1022", stock: et, leaves: true, calls: [{station: Kastrup, depart: "7:06"}, {station: Lernacken}]}
expect:
  procedures: [TF 8.4]
  trains: {"1020": {status: withdrawn}, "1022": {status: finished}}
