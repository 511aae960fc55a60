# Each has its own.
format: 1
title: A shunter takes on a second movement
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:05"
timetable: tram-to-the-coast
events:
  - {time: "7:01", by: staff, do: take_role, person: Holm, as: shunter, movement: A}
  - {time: "7:02", by: staff, do: take_role, person: Holm, as: shunter, movement: B}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 8.6.12]}]
