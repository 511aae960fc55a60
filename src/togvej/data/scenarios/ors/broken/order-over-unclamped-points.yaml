# Nothing holds their blades.
format: 1
title: A train is ordered on to facing points that nobody has clamped
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:03"
mode: exam
play: [signaller]
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+2900, facing: up, calls: [{station: Midtby}]}
events:
  - {time: "7:00", fault: points_detection, points: P1}
  - {time: "7:01", by: signaller, do: order_proceed, train: "101", to: M-3}
expect:
  commands: [{outcome: breach, clauses: [ORS PS.390(1)]}]
  hazards: [unsecured_points]
