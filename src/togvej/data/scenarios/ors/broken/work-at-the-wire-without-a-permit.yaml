# The power is still on.
format: 1
title: A team goes up to the wire without its permit
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:00:40"
mode: exam
works:
  isolations:
    - {id: K1, segments: [Midt], start: "7:00", end: "7:30"}
events:
  - {time: "7:00:30", by: work_supervisor, do: start_work, work: K1}
expect:
  commands: [{outcome: breach, clauses: [ORS STW.225]}]
  hazards: [live_wire]
