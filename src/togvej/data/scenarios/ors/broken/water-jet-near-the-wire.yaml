# It is 4 m off, where 10 m are needed.
format: 1
title: A water jet is used too near a live wire
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:05"
mode: exam
works:
  possessions:
    - {id: S1, from: V-3, to: M-1, start: "7:00", end: "7:25", job: {tools: water_jet, to_live: 4}}
events:
  - {time: "7:04", by: work_supervisor, do: start_work, work: S1}
expect:
  commands: [{outcome: breach, clauses: [ORS STW.157]}]
  hazards: [live_wire]
