# Each report is passed to the other centre, and the next train is not asked.
format: 1
title: The first train each way checks a restriction in Danish ATC
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
works:
  restrictions:
    - {id: R1, from: T1+1000, to: T1+1500, speed: 80, start: "7:00", end: "7:50"}
    - {id: R2, from: T2+3000, to: T2+3500, speed: 80, start: "7:00", end: "7:50"}
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1020", stock: et, leaves: true, calls: [{station: Kastrup, depart: "7:05"}, {station: Lernacken}]}
  - {number: "1021", stock: et, leaves: true, calls: [{station: Lernacken, depart: "7:05"}, {station: Kastrup}]}
  - {number: "1022", stock: et, leaves: true, calls: [{station: Kastrup, depart: "7:15"}, {station: Lernacken}]}
expect:
  finished: true
  procedures: [TF 6.3, TF 6.3.4]
  acts: [ask_atp_check, report_atp_check, pass_on_check, report_atp_check, pass_on_check]
