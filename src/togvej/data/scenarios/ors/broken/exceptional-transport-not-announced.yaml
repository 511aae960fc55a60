# With nothing signed for, the run does not start.
format: 1
title: An exceptional transport is not announced
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:15"
timetable: to-the-main-line
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2463}
expect:
  omissions: [ORS PS.2463]
  stuck: ["6002"]
