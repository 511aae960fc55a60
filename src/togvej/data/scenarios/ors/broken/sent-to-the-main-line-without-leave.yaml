# The signaller asks at 7:11:47, and the answer takes 45 s.
format: 1
title: A work train is sent to the system boundary before the main line has answered
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:30"
timetable: to-the-main-line
events:
  - {time: "7:12", by: signaller, do: permit_shunt, train: "6002"}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.2529]}]
  finished: true
