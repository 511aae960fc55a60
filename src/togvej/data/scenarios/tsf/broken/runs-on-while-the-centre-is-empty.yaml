# An emergency call would go unheard.
format: 1
title: A driver runs on while the centre is empty
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: trams-follow
events:
  - {time: "7:02:30", fault: centre_alarm, lasts: 600}
  - {time: "7:06", by: driver, do: drive_on, train: "11"}
expect:
  commands: [{outcome: refused, clauses: [TSF 28.6.2]}]
  finished: true
