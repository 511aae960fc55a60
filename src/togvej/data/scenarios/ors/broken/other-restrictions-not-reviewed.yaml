# Without that, the one that is no longer needed stays.
format: 1
title: The coordinator does not look for other restrictions
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: planned-speed-restriction
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2278}
expect:
  omissions: [ORS PS.2278]
