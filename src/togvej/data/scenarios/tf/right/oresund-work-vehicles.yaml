# Each is agreed between the centres, and the one from Peberholm waits for leave to start.
format: 1
title: Work vehicles cross the border both ways
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  trolley: {length: 20, max_speed: 80, acceleration: 0.5, braking: 0.7, work_vehicle: true}
trains:
  - {number: "902", stock: trolley, leaves: true, calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
  - {number: "901", stock: trolley, leaves: true, calls: [{station: Lernacken, depart: "7:01"}, {station: Kastrup}]}
expect:
  finished: true
  procedures: [TF 3.5.2, TF 3.5.4]
  acts: [announce_work_vehicle, offer_train, accept_train, permit_start]
