format: 1
title: A train follows one whose on-board unit has failed
note: A small case for togvej explore.
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:04"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+2000, facing: up, calls: [{station: Midtby}]}
  - {number: "103", stock: unit, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:00", fault: onboard, train: "101"}
expect:
  stuck: ["101", "103"]
