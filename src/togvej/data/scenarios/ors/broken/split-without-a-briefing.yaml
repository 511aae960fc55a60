# The manager has neither planned the work in what remains nor told the team of the new limit.
format: 1
title: A possession is split before its staff are briefed
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:07:30"
timetable: possession-split
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2478}
  - {time: "7:04", by: possession_manager, do: agree_split, work: S1, marker: V-3}
  - {time: "7:04:10", by: possession_manager, do: scan_tag, work: S1}
  - {time: "7:04:20", by: possession_manager, do: request_split, work: S1}
expect:
  commands: [done, done, {outcome: refused, clauses: [ORS PS.2479]}]
  omissions: [ORS PS.2478]
  stuck: ["103"]
