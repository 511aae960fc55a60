# The work ends at 7:30, and the technician goes home.
format: 1
title: Nobody asks for a restriction to be removed
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: planned-speed-restriction
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2276}
expect:
  omissions: [ORS PS.2276]
