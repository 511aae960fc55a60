# The signaller cannot let the power be switched off. The bar stays, and holds 101 and 103.
format: 1
title: The operator never reports the pantographs down
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:20"
timetable: planned-isolation
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.270}
expect:
  omissions: [ORS PS.270]
  stuck: ["101", "103"]
