# Help has been called through the signaller.
format: 1
title: A driver moves off after an accident
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:12"
timetable: tram-to-the-coast
events:
  - {time: "7:07:00", fault: impact, train: "11"}
  - {time: "7:08", by: driver, do: drive_on, train: "11"}
expect:
  commands: [{outcome: refused, clauses: [TSF 28.3.1]}]
