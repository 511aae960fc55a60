# The time is agreed first.
format: 1
title: The signaller agrees no time for crossing to the main line, and asks for leave all the same
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:25"
timetable: to-the-main-line
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2527}
  - {time: "7:12", by: signaller, do: ask_main_line, train: "6002"}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.2528]}]
  omissions: [ORS PS.2527]
  stuck: ["6002"]
