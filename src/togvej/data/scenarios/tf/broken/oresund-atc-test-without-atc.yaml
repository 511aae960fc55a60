# It must be switched on.
format: 1
title: ATC is to be tested on a train that has it cut out
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
stock:
  blind: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8, lacks: [atc]}
trains:
  - {number: "9902", stock: blind, leaves: true, enters: "7:00", test: atc, test_level: 2,
    calls: [{station: Kastrup, depart: "7:02"}, {station: Lernacken}]}
events:
  - {time: "7:00", fault: lapse, clause: TF B3.2.3}
expect:
  breaches: [TF B3.2.3]
