# The order needs the coordination group's leave, and a speed of at most 25 km/h.
format: 1
title: Points are to be trailed without leave, and at no stated speed
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:02"
play: [signaller]
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: L+340, facing: up, calls: [{station: Østby}]}
events:
  - {time: "7:00", fault: points_detection, points: P2, jammed: true}
  - {time: "7:01", by: signaller, do: order_proceed, train: "101", to: Ø-1, trail: P2}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.753, ORS PS.754]}]
  stuck: ["101"]
