# The brake sheet is accepted at 7:03:30.
format: 1
title: Dangerous goods are left off form A
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:30"
timetable: heavy-work-train
events:
  - {time: "7:03:40", by: driver, do: request_run, train: "6001", goods: false}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.2270]}]
  finished: true
