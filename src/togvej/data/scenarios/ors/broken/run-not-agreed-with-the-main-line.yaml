# So there is no timetable to dictate in part B.
format: 1
title: A run to the main line is not agreed with the signaller there
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:15"
timetable: to-the-main-line
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.1010}
  - {time: "7:05", by: signaller, do: grant_run, train: "6002"}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.1010]}]
  stuck: ["6002"]
  omissions: [ORS PS.1010]
