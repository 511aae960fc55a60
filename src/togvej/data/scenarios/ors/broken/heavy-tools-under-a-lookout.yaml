# Only light hand tools can be carried clear in time.
format: 1
title: Heavy tools are used under a lookout
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:03"
works:
  teams:
    - {id: A1, at: W+2000, start: "7:00", end: "8:00", sight: 400, job: {tools: heavy_tools}}
events:
  - {time: "7:02", by: work_supervisor, do: start_work, work: A1}
expect:
  commands: [{outcome: refused, clauses: [ORS STW.52]}]
