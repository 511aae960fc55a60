# They may be passed only from behind, until they have been inspected. Facing, they would need a clamp too.
format: 1
title: Points that were trailed on purpose are to be passed from the front
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:12:30"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: L+300, facing: up, leaves: true, calls: [{station: Midtby}, {station: Østby}]}
  - {number: "102", stock: unit, at: E+100, facing: down, enters: "7:11", calls: [{station: Midtby, platform: "2"}]}
events:
  - {time: "7:00", fault: points_detection, points: P2, jammed: true}
  - {time: "7:12", by: signaller, do: order_proceed, train: "102", to: M-6}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.390(1), ORS PS.756]}]
  stuck: ["102"]
