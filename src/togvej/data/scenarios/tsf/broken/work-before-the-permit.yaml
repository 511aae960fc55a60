# The wire may still be live.
format: 1
title: Work begins before the permit to work has been issued
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:04"
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "11", stock: tango, at: HED-E-50+90, facing: up}
works:
  possessions:
    - {id: S1, from: HED/2.72D, to: HED/4.92U, start: "7:00", end: "7:25", job: {isolation: K1}}
  isolations:
    - {id: K1, segments: [HED-E2640], start: "7:03", end: "7:30"}
events:
  - {time: "7:03", by: work_supervisor, do: start_work, work: S1}
expect:
  commands: [{outcome: refused, clauses: [TSF 15.2]}]
