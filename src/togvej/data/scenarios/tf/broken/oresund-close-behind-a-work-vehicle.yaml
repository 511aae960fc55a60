# Work vehicles have tunnel distance both ways.
format: 1
title: A train follows a work vehicle into the tunnel
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
stock:
  trolley: {length: 20, max_speed: 80, acceleration: 0.5, braking: 0.7, work_vehicle: true}
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "902", stock: trolley, leaves: true, calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
  - {number: "1020", stock: et, leaves: true,
    calls: [{station: Kastrup, depart: "7:04", platform: 2}, {station: Lernacken}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 3.5.1}
expect:
  breaches: [TF 3.5.1]
