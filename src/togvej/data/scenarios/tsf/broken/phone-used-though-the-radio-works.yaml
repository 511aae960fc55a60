# Only the radio is logged for all to hear.
format: 1
title: A driver rings in though the radio works
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00:30", by: driver, do: phone_signaller, train: "11"}
expect:
  commands: [{outcome: refused, clauses: [TSF 12.2.1]}]
  finished: true
