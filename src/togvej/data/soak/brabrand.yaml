format: 1
title: Trains over the boundary at Brabrand
layout: brabrand
date: 2023-06-01
start: "7:00"
end: "9:00"
stock:
  lint: {length: 42, max_speed: 120, acceleration: 0.7, braking: 0.8, electric: false}
  mz: {length: 120, max_speed: 80, acceleration: 0.3, braking: 0.5, freight: true, electric: false, axles: 24}
trains:
  - {number: "3302", stock: lint, leaves: true, repeat: {every: 1200, count: 6},
    calls: [{station: Brabrand, depart: "7:04"}, {station: Aarhus}]}
  - {number: "3401", stock: lint, leaves: true, repeat: {every: 1200, count: 6},
    calls: [{station: Aarhus, depart: "7:08"}, {station: Brabrand}]}
  - {number: "8102", stock: mz, leaves: true, repeat: {every: 3600, count: 2},
    calls: [{station: Brabrand, depart: "7:13"}, {station: Aarhus}]}
  - {number: "8201", stock: mz, leaves: true, repeat: {every: 3600, count: 2},
    calls: [{station: Aarhus, depart: "7:37"}, {station: Brabrand}]}
