# The work train waits at the last marker.
format: 1
title: A shunter does not ask to cross to the main line
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:25"
timetable: to-the-main-line
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2526}
expect:
  omissions: [ORS PS.2526]
  stuck: ["6002"]
