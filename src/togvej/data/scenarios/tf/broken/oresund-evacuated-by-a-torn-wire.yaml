# They stay on board until it has been earthed.
format: 1
title: Passengers are let out beside a torn wire
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:06"
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1021", stock: et, leaves: true, calls: [{station: Lernacken, depart: "7:01"}, {station: Kastrup}]}
events:
  - {time: "7:01:30", fault: overhead_line, at: B2+6500, torn: true, trips: false}
  - {time: "7:04", by: driver, do: evacuate, train: "1021"}
expect:
  commands:
    - {outcome: refused, clauses: [TF 2.7.2.2, Assumed Protection]}
  stuck: ["1021"]
