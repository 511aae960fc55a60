# That does for two.
format: 1
title: Three people are to be warned by voice
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:04"
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "11", stock: tango, at: HED-E-50+90, facing: up}
works:
  teams:
    - {id: A1, at: HED-E2640+700, start: "7:00", end: "7:30", sight: 420, horn: false, job: {people: 3}}
events:
  - {time: "7:03", by: work_supervisor, do: start_work, work: A1}
expect:
  commands: [{outcome: refused, clauses: [TSF 22.5.4]}]
