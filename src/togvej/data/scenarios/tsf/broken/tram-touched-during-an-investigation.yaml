# Evidence would be lost.
format: 1
title: A driver examines a tram that is under investigation
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:05"
timetable: tram-late-start
events:
  - {time: "7:01", by: investigator, do: open_investigation, train: "11"}
  - {time: "7:02", by: driver, do: drive_on, train: "11"}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 28.5]}]
  stuck: ["11"]
