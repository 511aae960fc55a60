# No life is at risk.
format: 1
title: Passengers are let out on the open line without leave
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:02:40", fault: traction, train: "11"}
  - {time: "7:04", by: driver, do: evacuate, train: "11"}
expect:
  commands: [{outcome: refused, clauses: [TSF 28.7]}]
