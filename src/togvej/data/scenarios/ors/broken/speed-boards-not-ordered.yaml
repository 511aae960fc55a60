# The coordinator knows which boards to put up, and later which to take down, but calls nobody.
format: 1
title: No technician is sent to the speed boards
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: planned-speed-restriction
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2237}
  - {time: "7:00", fault: lapse, clause: ORS PS.2289}
expect:
  omissions: [ORS PS.2237, ORS PS.2289]
