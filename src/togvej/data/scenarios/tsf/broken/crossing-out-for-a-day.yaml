# No technician is sent either.
format: 1
title: Nobody decides about a crossing that has been out for 24 hours
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "32:00"
timetable: tram-late-start
play: [maintenance_coordinator]
events:
  - {time: "7:00", fault: road, road: Ovk1}
expect:
  omissions: [TSF 4.4.2, TSF 4.4.3]
  finished: true
