# The wind drops after 25 minutes.
format: 1
title: At wind level 4 freight waits, and electric trains cross at 100 km/h
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:45"
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
  goods: {length: 600, max_speed: 100, acceleration: 0.25, braking: 0.4, freight: true}
trains:
  - {number: "1021", stock: et, leaves: true, calls: [{station: Lernacken, depart: "7:12"}, {station: Kastrup}]}
  - {number: "42002", stock: goods, leaves: true, calls: [{station: Kastrup, depart: "7:12"}, {station: Lernacken}]}
events:
  - {time: "7:00", fault: weather, actual: 28, lasts: 1500}
expect:
  finished: true
  procedures: [TF 7.3.3]
  acts: [report_weather, report_weather, agree_traffic, tell_wind_speed, report_weather]
