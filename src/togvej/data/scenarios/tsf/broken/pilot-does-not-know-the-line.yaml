# Holm knows only the coast.
format: 1
title: A pilot is taken who does not know the line
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
people:
  Holm: {lines: [Kystbanen]}
events:
  - {time: "7:00:30", by: driver, do: take_pilot, train: "11", person: Holm}
expect:
  commands: [{outcome: refused, clauses: [TSF 8.6.7]}]
  finished: true
