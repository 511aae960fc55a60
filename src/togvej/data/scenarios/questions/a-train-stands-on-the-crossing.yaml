format: 1
title: A train stands across the way of another
note: A small case for togvej explore.
layout: flat-crossing
date: 2023-06-01
start: "7:00"
end: "7:03"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+850, facing: up, calls: [{station: Vestby}, {station: Østby}]}
  - {number: "900", stock: unit, at: S+50, facing: up}
expect:
  stuck: ["101"]
