# The limit is 25 km/h, though the track would bear more.
format: 1
title: A work train is shunted at 40 km/h
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:03:55"
mode: exam
timetable: from-the-main-line
events:
  - {time: "7:03:30", by: driver, do: drive, train: "6001", speed: 40}
expect:
  commands: [{outcome: breach, clauses: [ORS Def.791]}]
  hazards: [overspeed]
