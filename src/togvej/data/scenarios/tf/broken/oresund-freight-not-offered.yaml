# The station master has not accepted it.
format: 1
title: A freight train is sent from Peberholm without leave
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
stock:
  goods: {length: 600, max_speed: 100, acceleration: 0.25, braking: 0.4, freight: true}
trains:
  - {number: "42001", stock: goods, leaves: true, calls: [{station: Lernacken, depart: "7:01"}, {station: Kastrup}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 3.2}
expect:
  breaches: [TF 3.2]
