# The way is not proved clear.
format: 1
title: A driver on Passage Stop goes above 40 km/h
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: signal, marker: HED/2.28U}
  - {time: "7:05:05", by: driver, do: drive, train: "11", speed: 44}
expect:
  commands: [{outcome: refused, clauses: [TSF 18.2]}]
  finished: true
