# Such a tram is not put in service.
format: 1
title: A driver sets out though ATP failed its start-up
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:01:10"
timetable: tram-start-up
events:
  - {time: "7:00", fault: onboard, train: "11"}
  - {time: "7:01:05", by: driver, do: drive_on, train: "11"}
expect:
  commands: [{outcome: refused, clauses: [TSF 2.1.15, TSF 32.2.2]}]
  stuck: ["11"]
