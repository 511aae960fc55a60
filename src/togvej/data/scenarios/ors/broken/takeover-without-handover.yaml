# First by just sitting down, and then by signing before the log is read.
format: 1
title: A signaller takes over without a handover
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:02"
play: [relief_signaller]
events:
  - {time: "7:00", by: staff, do: take_role, person: Anna, as: signaller}
  - {time: "7:00", by: staff, do: take_role, person: Bo, as: signaller}
  - {time: "7:01", by: relief_signaller, do: report_for_duty, person: Bo}
  - {time: "7:01", by: relief_signaller, do: take_over}
expect:
  commands: [done, {outcome: refused, clauses: [ORS PS.950]}, done, {outcome: refused, clauses: [ORS PS.950]}]
