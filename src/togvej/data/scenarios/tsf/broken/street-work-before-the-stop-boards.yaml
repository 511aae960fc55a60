# Drivers on sight have nothing to stop at.
format: 1
title: Work in the street begins before the stop boards are up
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: possession-in-the-street
events:
  - {time: "7:01:10", by: work_supervisor, do: start_work, work: S1}
expect:
  commands: [{outcome: refused, clauses: [TSF 23.4]}]
  finished: true
