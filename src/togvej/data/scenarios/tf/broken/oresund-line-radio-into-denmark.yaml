# This set is not retuned by balises, so its driver must do it.
format: 1
title: Line radio is not set to its channel in Denmark
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
stock:
  str: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8, radio: str_manual}
trains:
  - {number: "1021", stock: str, leaves: true, calls: [{station: Lernacken, depart: "7:01"}, {station: Kastrup}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 2.6.4.2.2}
expect:
  omissions: [TF 2.6.4.2.2]
