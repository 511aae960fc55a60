# The coach should have been emptied at Kastrup.
format: 1
title: Passengers ride through the tunnel in a coach without loudspeakers
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
stock:
  dark: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8, lacks: [passenger_safety]}
trains:
  - {number: "1020", stock: dark, leaves: true, calls: [{station: Kastrup, depart: "7:04"}, {station: Lernacken}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 2.8.4}
expect:
  breaches: [TF 2.8.4]
  omissions: [TF 2.8.4]
