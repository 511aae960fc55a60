# Nothing would show the shunter where the people are.
format: 1
title: A manager admits a work train before the worksite is marked
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: work-train-in-a-possession
events:
  - {time: "7:02:10", by: signaller, do: ask_to_admit, train: "6001", work: S1}
  - {time: "7:02:15", by: possession_manager, do: admit, train: "6001", work: S1}
expect:
  commands: [done, {outcome: refused, clauses: [ORS PS.1047]}]
  finished: true
