# 101 stands without power, and nobody is sent to the fault.
format: 1
title: The signaller is not told that a segment has tripped
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: segment-trips
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.298}
  - {time: "7:00:50", fault: overhead_line, at: W+2500}
expect:
  omissions: [ORS PS.298]
  stuck: ["101"]
