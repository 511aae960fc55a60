# The power is reported back at 7:29:30. The book has the protection removed first.
format: 1
title: The operator is told that an isolation is over before its bar is lifted
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: planned-isolation
events:
  - {time: "7:29:35", by: signaller, do: permit_pantographs_up, work: K1}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.290]}]
  acts: [report_power_on, unbar_electric, permit_pantographs_up]
  finished: true
