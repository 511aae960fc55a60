# The street allows 50.
format: 1
title: A tram passes a street platform above 30 km/h
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:06:55", by: driver, do: drive, train: "11", speed: 40}
expect:
  commands: [{outcome: refused, clauses: [TSF 5.2]}]
  finished: true
