# The power controller waits in vain.
format: 1
title: The signaller neither accepts an isolation nor turns it down
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: planned-isolation
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.256}
expect:
  omissions: [ORS PS.256]
