# The limit holds on all three kinds of alignment.
format: 1
title: A driver without a horn goes above 40 km/h
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00:30", fault: horn, train: "11"}
  - {time: "7:01:30", by: driver, do: drive, train: "11", speed: 50}
expect:
  commands: [{outcome: refused, clauses: [TSF 2.1.16]}]
  finished: true
