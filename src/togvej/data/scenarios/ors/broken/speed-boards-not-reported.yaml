# The signaller hears neither that they are up nor that they are down.
format: 1
title: The technician never reports on the speed boards
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "9:00"
timetable: planned-speed-restriction
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2239}
  - {time: "7:00", fault: lapse, clause: ORS PS.2291}
expect:
  omissions: [ORS PS.2239, ORS PS.2291]
