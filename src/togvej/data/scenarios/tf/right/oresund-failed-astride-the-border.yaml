# The centres agree what to do before help is sent.
format: 1
title: A freight train fails with its front in Sweden and its tail in Denmark
layout: oresund
date: 2023-06-01
start: "7:00"
end: "8:20"
stock:
  goods: {length: 600, max_speed: 100, acceleration: 0.25, braking: 0.4, freight: true}
trains:
  - {number: "42002", stock: goods, leaves: true, calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
events:
  - {time: "7:05:20", fault: traction, train: "42002", outcome: immobile}
expect:
  finished: true
  procedures: [TF 4.2]
  acts: [request_assistance, agree_measures, send_fitter]
