# Its work never begins, so the trains pass at line speed and come to no harm.
format: 1
title: A planned restriction is never asked for
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: planned-speed-restriction
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.1574}
expect:
  omissions: [ORS PS.1574]
  finished: true
