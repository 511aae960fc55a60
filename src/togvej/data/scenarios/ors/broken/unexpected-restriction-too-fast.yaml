# No technician has seen the defect, which bears 30 km/h. 103 is braking from 60 for Midtby when it gets there.
format: 1
title: A driver's report is answered with 60 km/h instead of 10
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:30"
mode: exam
timetable: track-defect
events:
  - {time: "7:00", fault: track_defect, at: M+200}
  - {time: "7:03:45", by: maintenance_coordinator, do: restrict_speed, at: M+200, speed: 60}
expect:
  commands: [{outcome: breach, clauses: [ORS PS.369]}]
  hazards: [overspeed]
