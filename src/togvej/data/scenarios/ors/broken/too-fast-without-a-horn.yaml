# The limit is 40 km/h.
format: 1
title: A driver without a horn drives at 60 km/h
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:02"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:00:05", fault: horn, train: "101"}
  - {time: "7:01", by: driver, do: drive, train: "101", speed: 60}
expect:
  commands: [{outcome: refused, clauses: [ORS Def.504]}]
