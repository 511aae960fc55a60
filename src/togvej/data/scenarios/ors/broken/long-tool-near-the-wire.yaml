# A 2 m tool needs 1.75 + 2 = 3.75 m. There are 3.
format: 1
title: A long tool is used too near a live wire
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:05"
mode: exam
works:
  possessions:
    - {id: S1, from: V-3, to: M-1, start: "7:00", end: "7:25", job: {to_live: 3, tool_length: 2}}
events:
  - {time: "7:04", by: work_supervisor, do: start_work, work: S1}
expect:
  commands: [{outcome: breach, clauses: [ORS STW.153]}]
  hazards: [live_wire]
