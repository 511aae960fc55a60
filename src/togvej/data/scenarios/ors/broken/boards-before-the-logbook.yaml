# The first try comes before the possession is established, and the second before its time is in the logbook.
format: 1
title: A worksite is marked before the possession is written down
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:04"
timetable: possession-handed-over
events:
  - {time: "7:01", by: possession_manager, do: mark_worksite, work: S1}
  - {time: "7:01:55", by: possession_manager, do: mark_worksite, work: S1}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.2520]}, {outcome: refused, clauses: [ORS PS.2520]}]
