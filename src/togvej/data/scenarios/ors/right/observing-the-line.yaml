# It runs on sight to Midtby, and reports back.
format: 1
title: A driver is asked to observe the line
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:00", by: signaller, do: ask_to_observe, train: "101", to: Midtby}
expect:
  procedures: [ORS PS.827]
  acts: [report_back]
  finished: true
  trains:
    "101": {top_speed: 40}
