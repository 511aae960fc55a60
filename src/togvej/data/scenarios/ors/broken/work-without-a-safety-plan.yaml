# The possession is established and marked.
format: 1
title: Planned work starts without a safety plan
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:05"
works:
  possessions:
    - {id: S1, from: V-3, to: M-1, start: "7:00", end: "7:25", job: {safety_plan: false}}
events:
  - {time: "7:04", by: work_supervisor, do: start_work, work: S1}
expect:
  commands: [{outcome: refused, clauses: [ORS STW.129]}]
