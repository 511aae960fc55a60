# Trains on the loop are to pass the worksite at 25 km/h, but only from 7:05.
format: 1
title: Work starts before its speed restriction is active
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:05"
works:
  possessions:
    - {id: S1, from: M-4, to: M-3, start: "7:00", end: "7:25", job: {restriction: H1}}
  restrictions:
    - {id: H1, from: L+50, to: L+350, speed: 25, start: "7:05"}
events:
  - {time: "7:04", by: work_supervisor, do: start_work, work: S1}
expect:
  commands: [{outcome: refused, clauses: [ORS STW.37]}]
