# The lamp is yellow for the 40 km/h points beyond M-1, and nothing brakes the train for its driver.
format: 1
title: A work train is driven into the loop at 65 km/h
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:07"
mode: exam
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - {number: "6001", stock: tamper, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:00", by: signaller, do: set_route, from: M-1, to: M-5}
  - {time: "7:05:29", by: driver, do: drive, train: "6001", speed: 65}
expect:
  commands: [done, {outcome: breach, clauses: [ORS Def.216]}]
  hazards: [overspeed]
  interventions: []
