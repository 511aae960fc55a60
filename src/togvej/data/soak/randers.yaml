format: 1
title: Passenger trains, and freight to the yards
layout: randers
date: 2023-06-01
start: "7:00"
end: "9:00"
stock:
  lint: {length: 42, max_speed: 120, acceleration: 0.7, braking: 0.8, electric: false}
  mz: {length: 120, max_speed: 80, acceleration: 0.3, braking: 0.5, freight: true, electric: false, axles: 24}
trains:
  - {number: "3302", stock: lint, leaves: true, repeat: {every: 1800, count: 4},
    calls: [{station: Langå, depart: "7:02"}, {station: Randers}]}
  - {number: "3401", stock: lint, leaves: true, repeat: {every: 1800, count: 4},
    calls: [{station: Randers, depart: "7:17"}, {station: Langå}]}
  - {number: "8301", stock: mz, leaves: true, repeat: {every: 3600, count: 2},
    calls: [{station: Langå, depart: "7:08"}, {station: Rd001}]}
  - {number: "8402", stock: mz, leaves: true, repeat: {every: 3600, count: 2},
    calls: [{station: Rd002, depart: "7:52"}, {station: Langå}]}
