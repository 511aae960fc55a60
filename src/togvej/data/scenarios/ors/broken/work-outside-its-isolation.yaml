# The permit is for the segment Midt, but the worksite lies under Vest.
format: 1
title: Work near the wire starts outside its isolation
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:11"
mode: exam
works:
  possessions:
    - {id: S1, from: V-3, to: M-1, start: "7:00", end: "7:25", job: {to_live: 1, isolation: K1}}
  isolations:
    - {id: K1, segments: [Midt], start: "7:00", end: "7:25"}
events:
  - {time: "7:10", by: work_supervisor, do: start_work, work: S1}
expect:
  commands: [{outcome: breach, clauses: [ORS STW.227]}]
  hazards: [live_wire]
