format: 1
title: Two trains cross at a station
note: A small case for togvej explore.
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+300, facing: up, leaves: true, calls: [{station: Vestby, depart: "7:01"}, {station: Midtby, dwell: 20}, {station: Østby}]}
  - {number: "102", stock: unit, at: E+2700, facing: down, leaves: true, calls: [{station: Østby, depart: "7:01"}, {station: Midtby, dwell: 20}, {station: Vestby}]}
expect:
  finished: true
