# The general shunting speed would allow it.
format: 1
title: A movement runs at 25 km/h in Randers 001
layout: randers
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  mz: {length: 120, max_speed: 80, acceleration: 0.3, braking: 0.5, freight: true, electric: false, axles: 24}
trains:
  - {number: "8501", stock: mz, calls: [{station: Langå, depart: "7:01"}, {station: Rd001}]}
events:
  - {time: "7:06:30", by: driver, do: drive, train: "8501", speed: 25}
expect:
  commands:
    - {outcome: refused, clauses: [LI Randers.2]}
