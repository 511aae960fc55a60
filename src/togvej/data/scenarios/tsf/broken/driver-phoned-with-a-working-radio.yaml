# The phone is for when the radio fails.
format: 1
title: The signaller phones a driver whose radio works
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:30"
timetable: tram-to-the-coast
events:
  - {time: "7:02", by: signaller, do: phone_driver, train: "11"}
expect:
  commands: [{outcome: refused, clauses: [TSF 12.2.1]}]
