# The line allows 100.
format: 1
title: A tram-train passes a platform above 45 km/h
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:01:53", by: driver, do: drive, train: "11", speed: 60}
expect:
  commands: [{outcome: refused, clauses: [TSF 16]}]
  finished: true
