# The coast line allows 80 km/h.
format: 1
title: A driver goes above the line speed
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:11:40", by: driver, do: drive, train: "11", speed: 90}
expect:
  commands: [{outcome: refused, clauses: [TSF 8.6]}]
  finished: true
