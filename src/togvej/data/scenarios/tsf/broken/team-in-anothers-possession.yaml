# No plan coordinates them.
format: 1
title: A team goes to work in a possession that is not its own
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:06"
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "11", stock: tango, at: HED-E-50+90, facing: up}
works:
  possessions:
    - {id: S1, from: HED/2.72D, to: HED/4.92U, start: "7:00", end: "7:25"}
  teams:
    - {id: A1, at: HED-E2640+300, sight: 420, start: "7:02", end: "7:30"}
events:
  - {time: "7:05", by: work_supervisor, do: start_work, work: A1}
expect:
  commands: [{outcome: refused, clauses: [TSF 23.1]}]
