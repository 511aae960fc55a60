# The radio then cannot be changed over, and the driver is off the net in Sweden.
format: 1
title: The home country's number is registered first
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:07"
mode: exam
play: [driver]
stock:
  manual: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8, radio: gsm_r_manual}
trains:
  - {number: "1020", stock: manual, leaves: true, calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
events:
  - {time: "7:00:20", by: driver, do: register_radio, train: "1020", home_first: true}
expect:
  commands:
    - {outcome: breach, clauses: [TF 2.6.2.1]}
  omissions: [TF 2.6.2.1]
