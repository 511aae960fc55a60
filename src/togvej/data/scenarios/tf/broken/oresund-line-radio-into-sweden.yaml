# This set is not retuned by balises, so its driver must do it.
format: 1
title: Line radio is left on in Sweden
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
stock:
  str: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8, radio: str_manual}
trains:
  - {number: "1020", stock: str, leaves: true, calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 2.6.4.2.1}
expect:
  omissions: [TF 2.6.4.2.1]
