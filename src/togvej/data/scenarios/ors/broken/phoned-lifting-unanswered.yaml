# The signaller neither approves the request nor turns it down.
format: 1
title: A manager lifts a possession by phone without an answer
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:28"
timetable: possession-by-phone
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2471}
  - {time: "7:24", by: possession_manager, do: declare_lifted, work: S1}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.2472]}]
  omissions: [ORS PS.2471]
  stuck: ["103"]
