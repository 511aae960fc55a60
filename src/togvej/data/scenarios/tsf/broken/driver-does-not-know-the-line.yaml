# There is no pilot.
format: 1
title: A driver takes over on a line without route knowledge
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
people:
  Holm: {roles: [driver], lines: [Kystbanen]}
events:
  - {time: "7:03:50", by: driver, do: relieve_driver, train: "11", person: Holm}
expect:
  commands: [{outcome: refused, clauses: [TSF 8.6.3]}]
  finished: true
