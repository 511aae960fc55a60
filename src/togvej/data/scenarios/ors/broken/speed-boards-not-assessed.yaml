# 30 km/h is below 70, so the boards must be looked at when it comes, and again when it goes.
format: 1
title: Nobody works out which speed boards are needed
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: planned-speed-restriction
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2236}
  - {time: "7:00", fault: lapse, clause: ORS PS.2288}
expect:
  omissions: [ORS PS.2236, ORS PS.2288]
