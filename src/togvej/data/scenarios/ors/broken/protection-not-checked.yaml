# The terminal shows which points will be locked. The manager does not look.
format: 1
title: A manager starts a possession without checking its protection
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:06"
timetable: possession-by-terminal
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2516}
  - {time: "7:03", by: possession_manager, do: scan_tag, work: S1}
  - {time: "7:03:10", by: possession_manager, do: request_establishment, work: S1}
expect:
  commands: [done, {outcome: refused, clauses: [ORS PS.2516]}]
  omissions: [ORS PS.2516]
