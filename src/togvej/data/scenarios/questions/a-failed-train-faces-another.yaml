format: 1
title: A failed train faces one that is coming in
note: A small case for togvej explore.
layout: flat-crossing
date: 2023-06-01
start: "7:00"
end: "7:03"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: E+200, facing: up, calls: [{station: Østby}]}
  - {number: "102", stock: unit, at: E+1700, facing: down, leaves: true, calls: [{station: Østby, depart: "7:00:15"}, {station: Midtby}]}
events:
  - {time: "7:00", fault: onboard, train: "101"}
expect:
  stuck: ["101", "102"]
