format: 1
title: A failed train waits at a crossing, and another is to pass
note: A small case for togvej explore.
layout: flat-crossing
date: 2023-06-01
start: "7:00"
end: "7:03"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+850, facing: up, calls: [{station: Vestby}, {station: Østby}]}
  - {number: "201", stock: unit, at: N+300, facing: up, calls: [{station: Nordby, depart: "7:00:30"}, {station: Sydby}]}
events:
  - {time: "7:00", fault: onboard, train: "101"}
expect:
  stuck: ["101"]
