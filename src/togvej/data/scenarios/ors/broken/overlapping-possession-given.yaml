# S1 overruns, and still holds V-3 to M-1 when S2 is asked for.
format: 1
title: A possession is made available over another
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:18"
timetable: possessions-overlap
events:
  - {time: "7:06", fault: work_overruns, work: S1, minutes: 10}
  - {time: "7:16:25", by: signaller, do: make_available, work: S2}
expect:
  commands: [{outcome: refused, clauses: [ORS Def.96]}]
