# V-3 was agreed, but the request on the terminal is for V-2.
format: 1
title: A split is approved at another marker than was agreed
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:06"
timetable: possession-split
events:
  - {time: "7:04", by: possession_manager, do: agree_split, work: S1, marker: V-3}
  - {time: "7:05:45", by: possession_manager, do: request_split, work: S1, marker: V-2}
  - {time: "7:05:50", by: signaller, do: approve_split, work: S1}
expect:
  commands: [done, done, {outcome: refused, clauses: [ORS PS.2480]}]
