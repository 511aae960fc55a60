# Its barriers would go up for a train that has called it.
format: 1
title: A crossing is tested without agreement
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:02:50", by: technician, do: test_road, road: Ovk1}
expect:
  commands: [{outcome: refused, clauses: [TSF 4.5]}]
  finished: true
