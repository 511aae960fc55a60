# It stays in the possession.
format: 1
title: The signaller does not answer a manager who wants a work train out
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:26"
timetable: work-train-in-a-possession
events:
  - {time: "7:00", fault: lapse, clause: ORS Def.96}
expect:
  omissions: [ORS Def.96]
  stuck: ["6001"]
