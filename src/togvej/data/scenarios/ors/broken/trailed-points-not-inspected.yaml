# Their area is closed and barred in the log too, and nobody has clamped them.
format: 1
title: A train is ordered over trailed points that no technician has seen
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:04"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+2800, facing: up, calls: [{station: Midtby}]}
events:
  - {time: "7:00", fault: trailed_points, points: P1, seen_by: "101"}
  - {time: "7:03", by: signaller, do: order_proceed, train: "101", to: M-3}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.390(1), ORS Def.250, ORS Def.84, ORS PS.402]}]
  stuck: ["101"]
