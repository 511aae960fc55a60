# It waits beyond the boundary.
format: 1
title: The signaller agrees no time for a train from the main line
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:15"
timetable: from-the-main-line
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2522}
expect:
  omissions: [ORS PS.2522]
  stuck: ["6001"]
