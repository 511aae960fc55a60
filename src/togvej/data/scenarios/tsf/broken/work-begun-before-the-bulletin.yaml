# No driver knows of it.
format: 1
title: A restriction is laid before it is in the IH
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: restriction-missing-from-the-bulletin
events:
  - {time: "7:00:05", by: technician, do: announce_change, work: H1}
  - {time: "7:00:06", by: technician, do: lay_restriction, work: H1}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 19.6]}]
  finished: true
