format: 1
title: Trains that cross at Brande
layout: brande
date: 2022-09-01
start: "7:00"
end: "9:00"
stock:
  lint: {length: 42, max_speed: 120, acceleration: 0.7, braking: 0.8, electric: false}
  mz: {length: 120, max_speed: 80, acceleration: 0.3, braking: 0.5, freight: true, electric: false, axles: 24}
trains:
  - {number: "5702", stock: lint, leaves: true, repeat: {every: 1800, count: 4},
    calls: [{station: Fasterholt, depart: "7:02"}, {station: Brande, dwell: 20}, {station: Thyregod}]}
  - {number: "5801", stock: lint, leaves: true, repeat: {every: 1800, count: 4},
    calls: [{station: Thyregod, depart: "7:02"}, {station: Brande, dwell: 20}, {station: Fasterholt}]}
  - {number: "8102", stock: mz, leaves: true, repeat: {every: 3600, count: 2},
    calls: [{station: Fasterholt, depart: "7:17"}, {station: Thyregod}]}
