# The possession is established, but nothing would stop a work train in it.
format: 1
title: Work starts before the worksite is marked
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:04"
timetable: possession-handed-over
events:
  - {time: "7:02:10", by: work_supervisor, do: start_work, work: S1}
expect:
  commands: [{outcome: refused, clauses: [ORS STW.31]}]
