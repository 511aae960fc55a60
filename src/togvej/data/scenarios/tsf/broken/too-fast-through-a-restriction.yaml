# It shows 40.
format: 1
title: A driver goes above the speed on the sign
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: restriction-in-the-bulletin
events:
  - {time: "7:27:12", by: driver, do: drive, train: "13", speed: 55}
expect:
  commands: [{outcome: refused, clauses: [TSF 11.2.3]}]
  finished: true
