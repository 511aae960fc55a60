# The signaller would not know that it is off at the boundary.
format: 1
title: ATP is cut out in the street without agreement
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: tram-to-the-coast
events:
  - {time: "7:08:30", fault: onboard, train: "11"}
  - {time: "7:10", by: driver, do: cut_out, train: "11"}
expect:
  commands: [{outcome: refused, clauses: [TSF 32.5]}]
  finished: true
