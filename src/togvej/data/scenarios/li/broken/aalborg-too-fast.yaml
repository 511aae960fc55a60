# The most is 10 km/h.
format: 1
title: A movement runs at 20 km/h on the line to the harbour
layout: aalborg
date: 2023-06-01
start: "7:00"
end: "7:15"
stock:
  mz: {length: 120, max_speed: 80, acceleration: 0.3, braking: 0.5, freight: true, electric: false, axles: 24}
trains:
  - {number: "8401", stock: mz, at: HB+3200, facing: up, calls: [{station: Havnen}]}
events:
  - {time: "7:04", by: driver, do: drive, train: "8401", speed: 20}
expect:
  commands:
    - {outcome: refused, clauses: [LI Aalborg.4]}
