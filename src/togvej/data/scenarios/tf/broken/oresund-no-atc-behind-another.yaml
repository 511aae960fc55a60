# The train ahead stands in the far block.
format: 1
title: A train without ATC follows another into the tunnel
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:25"
mode: exam
play: [station_master]
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1021", stock: et, leaves: true, calls: [{station: Lernacken, depart: "7:01"}, {station: Kastrup}]}
  - {number: "1023", stock: et, leaves: true, enters: "7:04",
    calls: [{station: Lernacken, depart: "7:05"}, {station: Kastrup}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 2.8.2.4}
  - {time: "7:00", fault: signal, marker: I-2, lasts: 1500}
  - {time: "7:00", fault: lapse, clause: TF 3.2.1}
  - {time: "7:05:20", fault: onboard, train: "1023"}
expect:
  breaches: [TF 2.8.2.4]
