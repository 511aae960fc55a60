# Nothing holds the train back for that.
format: 1
title: A run to the main line is not agreed with the signaller there
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:15"
timetable: to-the-main-line
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.1010}
expect:
  omissions: [ORS PS.1010]
