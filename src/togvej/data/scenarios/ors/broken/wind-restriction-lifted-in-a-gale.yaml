# The wind lasts until 7:25:30, and 103 goes through it at 90 km/h.
format: 1
title: A wind restriction is removed while it still blows
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
mode: exam
timetable: wind-restriction
events:
  - {time: "7:00:30", fault: wind, work: Vind, lasts: 1500}
  - {time: "7:14", by: maintenance_coordinator, do: remove_restriction, work: Vind}
expect:
  commands: [{outcome: breach, clauses: [ORS PS.635]}]
  hazards: [overspeed]
