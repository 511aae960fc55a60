# Nobody has 101 lower its pantographs, and nothing is written in the log.
format: 1
title: The signaller does nothing about an emergency isolation
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:15"
timetable: segment-trips
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.301}
  - {time: "7:00:50", fault: overhead_line, at: W+2500}
expect:
  omissions: [ORS PS.301]
  stuck: ["101"]
