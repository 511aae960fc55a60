# Less than 100 m is left between them.
format: 1
title: A driver closes up on the tram ahead
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:05"
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "11", stock: tango, at: GAD-U5000+440, facing: up}
  - {number: "13", stock: tango, at: GAD-U5000+100, facing: up, calls: [{station: PO}]}
events:
  - {time: "7:02", by: driver, do: pass_end_point, train: "13"}
expect:
  commands: [{outcome: refused, clauses: [TSF 5]}]
  stuck: ["13"]
