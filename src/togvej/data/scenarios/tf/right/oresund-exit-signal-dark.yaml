# The station master gives leave, and the train runs on sight to the next main signal.
format: 1
title: A train is taken past a dark signal 271
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:40"
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1021", stock: et, leaves: true, calls: [{station: Lernacken, depart: "7:01"}, {station: Kastrup}]}
events:
  - {time: "7:00", fault: signal, marker: "271"}
expect:
  finished: true
  procedures: [TF 3.6.1.1, Assumed Repair]
  acts: [request_authority, offer_train, accept_train, order_proceed]
