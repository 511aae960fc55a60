# The limit is 15.
format: 1
title: A tram that is let past a cover signal takes the points at 25 km/h
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: signal, marker: GAD/5.78U}
  - {time: "7:09:27", by: driver, do: drive, train: "11", speed: 25}
expect:
  commands: [{outcome: refused, clauses: [TSF 5.6.1]}]
  finished: true
