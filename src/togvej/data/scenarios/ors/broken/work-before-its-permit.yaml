# The crane comes within 1 m of the wire, and the isolation is not due until 7:05.
format: 1
title: Work near the wire starts before the power is off
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:05"
mode: exam
works:
  possessions:
    - {id: S1, from: V-3, to: M-1, start: "7:00", end: "7:25", job: {tools: large_machine, to_live: 1, isolation: K1}}
  isolations:
    - {id: K1, segments: [Vest], start: "7:05"}
events:
  - {time: "7:04", by: work_supervisor, do: start_work, work: S1}
expect:
  commands: [{outcome: breach, clauses: [ORS STW.225]}]
  hazards: [live_wire]
