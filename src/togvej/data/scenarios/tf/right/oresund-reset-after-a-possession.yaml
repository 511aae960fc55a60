# It is held, reset from the panel, and run through on sight before it is let go.
format: 1
title: A tunnel track still shows occupied after a possession
layout: oresund
date: 2023-06-01
start: "7:00"
end: "8:00"
works:
  possessions:
    - {id: D1, from: "I-2", to: "22", start: "7:02", end: "7:25", worksite: [T2+3400, T2+3600]}
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1021", stock: et, leaves: true, calls: [{station: Lernacken, depart: "7:32"}, {station: Kastrup}]}
events:
  - {time: "7:10", fault: axle_counter, at: T2+4000}
expect:
  finished: true
  procedures: [TF 7.4.2]
  acts: [lift_possession, hinder_routes, permit_reset, prepare_reset, order_proceed, allow_routes]
