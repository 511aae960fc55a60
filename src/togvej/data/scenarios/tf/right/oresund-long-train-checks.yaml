# The 79 m train ahead of it is too short for the check, and is not asked.
format: 1
title: A long train checks a restriction at Peberholm
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
works:
  restrictions:
    - {id: R1, from: P2+400, to: P2+900, speed: 60, start: "7:00", end: "7:50"}
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
  goods: {length: 600, max_speed: 100, acceleration: 0.25, braking: 0.4, freight: true}
trains:
  - {number: "1021", stock: et, leaves: true, calls: [{station: Lernacken, depart: "7:05"}, {station: Kastrup}]}
  - {number: "42001", stock: goods, leaves: true, calls: [{station: Lernacken, depart: "7:08"}, {station: Kastrup}]}
expect:
  finished: true
  procedures: [TF 6.3]
  acts: [set_route, ask_atp_check, report_atp_check]
