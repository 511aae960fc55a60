# The train that is in it leaves first. Peberholm is then stopped too.
format: 1
title: The police have the tunnel closed
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:40"
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1020", stock: et, leaves: true, calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
  - {number: "1021", stock: et, leaves: true, calls: [{station: Lernacken, depart: "7:06"}, {station: Kastrup}]}
events:
  - {time: "7:02", by: coordination_group, do: request_closure}
expect:
  finished: true
  procedures: [TF 7.4.3, TF 7.3.4]
  acts: [hinder_routes, request_train_stop, hinder_routes, confirm_closure, call_off_people, allow_routes, allow_routes]
