# The driver does not report it, and so cannot go on.
format: 1
title: The station master does not hear of a cut-out on the bridge
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1021", stock: et, leaves: true, calls: [{station: Lernacken, depart: "7:01"}, {station: Kastrup}]}
events:
  - {time: "7:01:20", fault: onboard, train: "1021"}
  - {time: "7:09", by: driver, do: drive, train: "1021", speed: 90}
expect:
  commands:
    - {outcome: refused, clauses: [TF 2.8.2.2, Assumed Driving]}
