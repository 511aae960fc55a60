# Green allows 70 km/h, whatever the line and the stock allow.
format: 1
title: A work train is driven at 80 km/h
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:05"
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - {number: "6001", stock: tamper, at: W+300, facing: up, calls: [{station: Vestby}, {station: Østby}]}
events:
  - {time: "7:03:40", by: driver, do: drive, train: "6001", speed: 80}
expect:
  commands: [{outcome: refused, clauses: [ORS Def.213]}]
