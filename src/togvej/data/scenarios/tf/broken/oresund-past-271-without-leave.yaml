# The dispatcher cannot see what is in the tunnel.
format: 1
title: A train is ordered past signal 271 without the station master's leave
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:40"
mode: exam
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1021", stock: et, leaves: true, calls: [{station: Lernacken, depart: "7:01"}, {station: Kastrup}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 3.6.1.1}
  - {time: "7:00", fault: signal, marker: "271"}
expect:
  breaches: [TF 3.6.1.1]
