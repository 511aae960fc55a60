# Holm is trained on the Variobahn.
format: 1
title: A driver takes over a Tango without knowing it
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
people:
  Holm: {roles: [driver], stock: [variobahn]}
events:
  - {time: "7:03:50", by: driver, do: relieve_driver, train: "11", person: Holm}
expect:
  commands: [{outcome: refused, clauses: [TSF 8.6.1]}]
  finished: true
