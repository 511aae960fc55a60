# 6001 is still on its way to M-1.
format: 1
title: A lifting is approved while a work train is shunted out
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:30"
timetable: work-train-in-a-possession
events:
  - {time: "7:24", by: possession_manager, do: scan_tag, work: S1}
  - {time: "7:24:10", by: possession_manager, do: request_lifting, work: S1}
  - {time: "7:24:20", by: signaller, do: approve_lifting, work: S1}
expect:
  commands: [done, done, {outcome: refused, clauses: [ORS PS.2476]}]
