# The team leader waits in vain.
format: 1
title: The power controller does not take the request to the signaller
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: planned-isolation
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.255}
expect:
  omissions: [ORS PS.255]
