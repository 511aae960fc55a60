format: 1
title: Trains on both lines, which meet at the crossing
layout: flat-crossing
date: 2023-06-01
start: "7:00"
end: "9:00"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, leaves: true, repeat: {every: 900, count: 8},
    calls: [{station: Vestby, depart: "7:02"}, {station: Midtby, dwell: 30}, {station: Østby}]}
  - {number: "201", stock: unit, leaves: true, repeat: {every: 900, count: 8},
    calls: [{station: Nordby, depart: "7:01:30"}, {station: Sydby}]}
