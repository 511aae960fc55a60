# The work lasts from 7:21 to 7:29.
format: 1
title: The protection is lifted while the technician is at work
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:26"
events:
  - {time: "7:00", fault: points_detection, points: P1}
  - {time: "7:25", by: signaller, do: unblock_area, points: P1}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.341]}]
