# From 7:10:30 more than 40 km/h is unsafe, and 103 comes at 90.
format: 1
title: The signaller is not told of the wind
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
mode: exam
timetable: wind-restriction
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2399}
  - {time: "7:00:30", fault: wind, work: Vind, lasts: 1500}
expect:
  omissions: [ORS PS.2399]
  hazards: [overspeed]
