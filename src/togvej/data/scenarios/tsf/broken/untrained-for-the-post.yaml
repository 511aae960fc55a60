# Holm is trained as a driver only.
format: 1
title: Someone takes a post without the training for it
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:05"
timetable: tram-to-the-coast
people:
  Holm: {roles: [driver]}
events:
  - {time: "7:01", by: staff, do: take_role, person: Holm, as: shunter}
expect:
  commands: [{outcome: refused, clauses: [TSF 1.4]}]
