# One has it in writing. The other cannot, and is referred to the station master.
format: 1
title: A correction to La reaches two drivers at Peberholm
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:35"
works:
  restrictions:
    - {id: R1, from: T2+0, to: T2+5400, speed: 80, start: "7:00", end: "7:50", signed: false, listed: false}
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
  old: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8, lacks: [written_orders]}
trains:
  - {number: "1021", stock: et, leaves: true, enters: "7:00",
    calls: [{station: Lernacken, depart: "7:05"}, {station: Kastrup}]}
  - {number: "1023", stock: old, leaves: true, enters: "7:00",
    calls: [{station: Lernacken, depart: "7:10", platform: 1}, {station: Kastrup}]}
expect:
  finished: true
  procedures: [TF 7.4.1.2]
  acts: [issue_correction, send_correction, refer_driver, tell_speed, confirm_told]
