# They stay on board until it has been earthed.
format: 1
title: Passengers are let out beside a torn wire
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:05"
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1021", stock: et, at: B2+6500, facing: down, calls: []}
events:
  - {time: "7:01", fault: overhead_line, at: B2+6480, torn: true, trips: false}
  - {time: "7:03", by: driver, do: evacuate, train: "1021"}
expect:
  commands:
    - {outcome: refused, clauses: [TF 2.7.2.2, Assumed Protection]}
