# Four is the most, unless the safety coordinator allows more.
format: 1
title: Five people work under one lookout
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:03"
works:
  teams:
    - {id: A1, at: W+2000, start: "7:00", end: "8:00", sight: 400, job: {people: 5}}
events:
  - {time: "7:02", by: work_supervisor, do: start_work, work: A1}
expect:
  commands: [{outcome: refused, clauses: [ORS STW.52]}]
