# Nothing could then reach track 101.
format: 1
title: Wagons are parked in the tail track
layout: aarhus-logistikparken
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  mz: {length: 120, max_speed: 80, acceleration: 0.3, braking: 0.5, freight: true, electric: false, axles: 24}
trains:
  - {number: "8301", stock: mz, at: 100H+280, facing: up}
events:
  - {time: "7:15", by: driver, do: secure_stock, train: "8301"}
expect:
  commands:
    - {outcome: refused, clauses: [LI Logistikparken.2]}
