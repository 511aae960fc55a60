# 201 stands in the isolation with its pantographs up, so the power stays on. The bar stays too, and holds 101 and 103.
format: 1
title: The operator is not asked to have the pantographs lowered
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:20"
timetable: planned-isolation
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.269}
expect:
  omissions: [ORS PS.269]
  stuck: ["101", "103"]
