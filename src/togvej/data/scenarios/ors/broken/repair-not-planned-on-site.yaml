# It has no safety plan, so the logbook must take its place.
format: 1
title: A repair starts before its safety has been planned
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:05"
events:
  - {time: "7:00", by: possession_manager, do: request_repair_possession, at: W+2000, from: V-3, to: M-1}
  - {time: "7:04", by: work_supervisor, do: start_work, work: F1}
expect:
  commands: [done, {outcome: refused, clauses: [ORS STW.136]}]
