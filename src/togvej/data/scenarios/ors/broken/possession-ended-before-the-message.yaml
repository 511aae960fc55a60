# The request has been approved, but nobody has said that the area is safe.
format: 1
title: The signaller ends a possession before the manager's safety message
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:25"
timetable: possession-by-phone
events:
  - {time: "7:23:10", by: signaller, do: deactivate_possession, work: S1}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.2473]}]
