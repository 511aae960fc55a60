# One GSM-R set is registered by hand, and line radio is retuned each way.
format: 1
title: Radios are changed over at the border
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  manual: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8, radio: gsm_r_manual}
  str: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8, radio: str_manual}
trains:
  - {number: "1020", stock: manual, leaves: true, calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
  - {number: "1021", stock: str, leaves: true, calls: [{station: Lernacken, depart: "7:01"}, {station: Kastrup}]}
  - {number: "1022", stock: str, leaves: true, calls: [{station: Kastrup, depart: "7:08"}, {station: Lernacken}]}
expect:
  finished: true
  procedures: [TF 2.6.2.1]
  acts: [register_radio, change_radio, change_radio, change_radio]
