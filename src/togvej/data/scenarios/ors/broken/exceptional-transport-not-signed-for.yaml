# The main line's signaller has been told, but has not answered.
format: 1
title: An exceptional transport is to start before it is signed for
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:15"
timetable: to-the-main-line
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2464}
  - {time: "7:05", by: signaller, do: start_run, train: "6002"}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.2465]}]
  omissions: [ORS PS.2464]
  stuck: ["6002"]
