# It supervises nothing yet.
format: 1
title: A driver moves off before ATP has been started
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-start-up
events:
  - {time: "7:00:30", by: driver, do: drive_on, train: "11"}
expect:
  commands: [{outcome: refused, clauses: [TSF 32.1]}]
  finished: true
