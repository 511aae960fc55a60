# Only those who maintain the overhead line may come that near.
format: 1
title: Track work comes within 30 cm of a dead wire
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:11"
works:
  possessions:
    - {id: S1, from: V-3, to: M-1, start: "7:00", end: "7:25", job: {to_live: 0.2, isolation: K1}}
  isolations:
    - {id: K1, segments: [Vest], start: "7:00", end: "7:25"}
events:
  - {time: "7:10", by: work_supervisor, do: start_work, work: S1}
expect:
  commands: [{outcome: refused, clauses: [ORS STW.227]}]
