# It waits at the possession's limit.
format: 1
title: The signaller does not ask the manager to let a work train in
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:20"
timetable: work-train-in-a-possession
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.1046}
expect:
  omissions: [ORS PS.1046]
  stuck: ["6001"]
