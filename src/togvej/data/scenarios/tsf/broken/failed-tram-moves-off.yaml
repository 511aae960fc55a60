# It needs the signaller's leave.
format: 1
title: A tram that has been declared failed moves off
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:06"
timetable: tram-to-the-coast
events:
  - {time: "7:02:40", by: signaller, do: declare_failed, train: "11"}
  - {time: "7:04", by: driver, do: drive_on, train: "11"}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 27.3.2]}]
  stuck: ["11"]
