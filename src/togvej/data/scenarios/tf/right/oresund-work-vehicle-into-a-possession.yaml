# The works leader admits it. It runs on orders, waits at the worksite, and leaves for Kastrup.
format: 1
title: A work vehicle goes from Peberholm into a closed tunnel track
layout: oresund
date: 2023-06-01
start: "7:00"
end: "8:10"
works:
  possessions:
    - {id: D1, from: "I-2", to: "22", start: "7:02", end: "7:25", worksite: [T2+3400, T2+3600]}
stock:
  trolley: {length: 20, max_speed: 80, acceleration: 0.5, braking: 0.7, work_vehicle: true}
trains:
  - {number: "901", stock: trolley, leaves: true, works_in: D1,
    calls: [{station: Lernacken, depart: "7:03"}, {station: Kastrup}]}
expect:
  finished: true
  procedures: [TF 3.5.2, TF 5.2.2, Assumed Possession, Assumed Passage]
  acts: [grant_possession, admit, accept_train, permit_start, order_proceed, lift_possession]
