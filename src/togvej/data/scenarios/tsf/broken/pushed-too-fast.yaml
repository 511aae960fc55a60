# Its driver has only the emergency brake.
format: 1
title: A failed tram is pushed at more than 15 km/h
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: trams-follow
events:
  - {time: "7:02:40", fault: traction, train: "11", outcome: immobile}
  - {time: "7:19", by: driver, do: drive, train: "11", speed: 25}
expect:
  commands: [{outcome: refused, clauses: [TSF 27.5]}]
