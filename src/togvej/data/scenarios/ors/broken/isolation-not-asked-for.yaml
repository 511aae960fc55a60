# The power stays on, and no work is done.
format: 1
title: The team leader never asks for the isolation
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: planned-isolation
events:
  - {time: "7:00", fault: lapse, clause: ORS STW.169}
expect:
  omissions: [ORS STW.169]
