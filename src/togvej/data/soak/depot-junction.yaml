format: 1
title: Passenger trains, and a tamper between them
layout: depot-junction
date: 2026-06-02
start: "7:00"
end: "9:00"
stock:
  unit: {length: 80, max_speed: 120, acceleration: 1.0, braking: 1.0}
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - {number: "101", stock: unit, leaves: true, repeat: {every: 1800, count: 4},
    calls: [{station: Vestby, depart: "7:02"}, {station: Midtby, dwell: 20}, {station: Østby}]}
  - {number: "202", stock: unit, leaves: true, repeat: {every: 1800, count: 4},
    calls: [{station: Østby, depart: "7:02"}, {station: Midtby, dwell: 20}, {station: Vestby}]}
  - {number: "6001", stock: tamper, leaves: true, repeat: {every: 3600, count: 2},
    calls: [{station: Vestby, depart: "7:16"}, {station: Østby}]}
  - {number: "302", stock: unit, leaves: true, repeat: {every: 3600, count: 2},
    calls: [{station: Østby, depart: "7:46"}, {station: Vestby}]}
