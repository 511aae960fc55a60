# V-3 is at W+1500, so the board may stand at W+1515 and no nearer.
format: 1
title: A worksite is marked too near the possession's limit
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:04"
timetable: possession-handed-over
events:
  - {time: "7:02:10", by: possession_manager, do: mark_worksite, work: S1, from: W+1514}
  - {time: "7:02:20", by: possession_manager, do: mark_worksite, work: S1, from: W+1515}
expect:
  commands: [{outcome: refused, clauses: [ORS Def.778]}, done]
