# The dispatcher must stop it, and wait for his word.
format: 1
title: A train is sent from Peberholm before the station master has warned it
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1021", stock: et, leaves: true, calls: [{station: Lernacken, depart: "7:01"}, {station: Kastrup}]}
events:
  - {time: "7:00:10", by: traffic_centre, do: report_people, zone: tunnel}
  - {time: "7:02", fault: lapse, clause: TF 7.4.3.1}
expect:
  breaches: [TF 7.4.3.1]
