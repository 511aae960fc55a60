# It counts as small only if it cannot reach above 3 m. So it needs 5 m, and has 3.
format: 1
title: A machine with no height stop works under a live wire
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:05"
mode: exam
works:
  possessions:
    - {id: S1, from: V-3, to: M-1, start: "7:00", end: "7:25", job: {tools: small_machine, to_live: 3}}
events:
  - {time: "7:04", by: work_supervisor, do: start_work, work: S1}
expect:
  commands: [{outcome: breach, clauses: [ORS STW.159]}]
  hazards: [live_wire]
