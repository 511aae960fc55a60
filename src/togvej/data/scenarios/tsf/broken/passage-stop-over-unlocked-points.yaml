# Nothing holds them.
format: 1
title: Passage Stop is given over points that are not locked
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: signal, marker: HED/2.28U}
  - {time: "7:04:28", by: signaller, do: order_proceed, train: "11", to: KR-1U}
expect:
  commands: [{outcome: refused, clauses: [TSF 18.1.4]}]
  finished: true
