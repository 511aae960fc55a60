# Each driver gives the number before setting out.
format: 1
title: Radios that cannot register have their numbers passed on
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  old: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8, radio: gsm_r_unregistered}
trains:
  - {number: "1020", stock: old, leaves: true, calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
  - {number: "1021", stock: old, leaves: true, calls: [{station: Lernacken, depart: "7:01"}, {station: Kastrup}]}
expect:
  finished: true
  procedures: [TF 2.6.3.1]
  acts: [give_radio_number, pass_on_number]
