# It is off the rails, and so needs 2 m. It has 1.9.
format: 1
title: A machine works too near the next track
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:05"
works:
  possessions:
    - {id: S1, from: M-4, to: M-3, start: "7:00", end: "7:25",
      job: {tools: large_machine, to_live: 5, to_track: 1.9, barrier: fence}}
events:
  - {time: "7:04", by: work_supervisor, do: start_work, work: S1}
expect:
  commands: [{outcome: refused, clauses: [ORS STW.101]}]
