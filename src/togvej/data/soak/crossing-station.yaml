format: 1
title: Trains that cross at Midtby
layout: crossing-station
date: 2026-06-02
start: "7:00"
end: "9:00"
stock:
  unit: {length: 80, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, leaves: true, repeat: {every: 1200, count: 6},
    calls: [{station: Vestby, depart: "7:02"}, {station: Midtby, dwell: 20}, {station: Østby}]}
  - {number: "202", stock: unit, leaves: true, repeat: {every: 1200, count: 6},
    calls: [{station: Østby, depart: "7:02"}, {station: Midtby, dwell: 20}, {station: Vestby}]}
