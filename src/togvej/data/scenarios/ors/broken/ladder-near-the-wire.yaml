# It comes within 1.5 m, where 1.75 m are needed.
format: 1
title: A ladder is raised too near a live wire
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:05"
mode: exam
works:
  possessions:
    - {id: S1, from: V-3, to: M-1, start: "7:00", end: "7:25", job: {tools: ladder, to_live: 1.5}}
events:
  - {time: "7:04", by: work_supervisor, do: start_work, work: S1}
expect:
  commands: [{outcome: breach, clauses: [ORS STW.155]}]
  hazards: [live_wire]
