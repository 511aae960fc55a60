# The signaller asks for it at about 7:01:30.
format: 1
title: The power controller does not switch off a torn wire
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:05"
timetable: torn-wire
events:
  - {time: "7:00", fault: overhead_line, at: W+2000, torn: true, trips: false}
  - {time: "7:01:30", fault: lapse, clause: ORS PS.299}
expect:
  omissions: [ORS PS.299]
  stuck: ["101"]
