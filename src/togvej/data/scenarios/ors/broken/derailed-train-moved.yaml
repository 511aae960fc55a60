# It has no leave to move either.
format: 1
title: A driver tries to move a derailed train
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:03"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:01", fault: derailment, train: "101"}
  - {time: "7:02", by: driver, do: drive_on, train: "101"}
expect:
  commands: [{outcome: refused, clauses: [ORS Def.228, ORS Def.358]}]
  stuck: ["101"]
