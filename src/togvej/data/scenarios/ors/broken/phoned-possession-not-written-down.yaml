# The worksite may be marked only after that.
format: 1
title: A possession that was taken by phone is not written down
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:06"
timetable: possession-by-phone
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2489}
  - {time: "7:03", by: possession_manager, do: mark_worksite, work: S1}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.2489]}]
  omissions: [ORS PS.2489]
