# The isolation goes ahead all the same.
format: 1
title: The signaller does not sign for the notice of an isolation
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: planned-isolation
events:
  - {time: "7:00", fault: lapse, clause: ORS STW.165}
expect:
  omissions: [ORS STW.165]
