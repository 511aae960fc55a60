# Trains run through Peberholm on sight until the police call it off.
format: 1
title: People are seen by the track on the Swedish side
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1021", stock: et, leaves: true, calls: [{station: Lernacken, depart: "7:01"}, {station: Kastrup}]}
  - {number: "1020", stock: et, leaves: true, calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
events:
  - {time: "7:00:10", by: traffic_centre, do: report_people, zone: Peberholm}
expect:
  finished: true
  procedures: [TF 7.3.4]
  acts: [order_caution, order_caution, call_off_people]
