# Nothing would stop the train at a signal.
format: 1
title: ATP is cut out on the open line without agreement
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:02:40", fault: onboard, train: "11"}
  - {time: "7:04", by: driver, do: cut_out, train: "11"}
expect:
  commands: [{outcome: refused, clauses: [TSF 32.4]}]
