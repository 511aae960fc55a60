# Each centre has the other's leave first.
format: 1
title: An extra train runs each way
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "8002", stock: et, leaves: true, extra: true,
    calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
  - {number: "8001", stock: et, leaves: true, extra: true,
    calls: [{station: Lernacken, depart: "7:01"}, {station: Kastrup}]}
expect:
  finished: true
  procedures: [TF 7.1]
  acts: [offer_train, accept_train, offer_train, accept_train]
