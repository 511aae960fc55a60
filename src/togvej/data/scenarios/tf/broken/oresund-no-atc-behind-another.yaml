# It should not have left Kastrup at all, and still less one block behind a freight train.
format: 1
title: A train without ATC follows another into the tunnel
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
stock:
  goods: {length: 600, max_speed: 100, acceleration: 0.25, braking: 0.4, freight: true}
  blind: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8, lacks: [atc]}
trains:
  - {number: "42002", stock: goods, leaves: true, calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
  - {number: "1020", stock: blind, leaves: true,
    calls: [{station: Kastrup, depart: "7:04", platform: 2}, {station: Lernacken}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 2.8.2.1}
  - {time: "7:00", fault: lapse, clause: TF 2.8.2.4}
expect:
  breaches: [TF 2.8.2.1, TF 2.8.2.4]
