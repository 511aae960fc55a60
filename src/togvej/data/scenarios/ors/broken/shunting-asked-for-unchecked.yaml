# The movement is planned at 7:09:57, and the check takes 30 s.
format: 1
title: A shunter asks for a route before checking the stock
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:30"
timetable: to-the-main-line
events:
  - {time: "7:10:05", by: shunter, do: request_shunt, train: "6002"}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.2223]}]
  finished: true
