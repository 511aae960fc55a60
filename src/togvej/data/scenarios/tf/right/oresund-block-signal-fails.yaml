# The block shows occupied, so the station master first has the train ahead reported in at Peberholm.
format: 1
title: A train passes a block signal in the tunnel
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:40"
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1020", stock: et, leaves: true, calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
  - {number: "1022", stock: et, leaves: true, calls: [{station: Kastrup, depart: "7:06"}, {station: Lernacken}]}
events:
  - {time: "7:04:40", fault: axle_counter, at: T1+4000}
expect:
  finished: true
  procedures: [TF 3.6.1.2, TF 7.4.2]
  acts: [permit_reset, report_arrival, order_proceed]
