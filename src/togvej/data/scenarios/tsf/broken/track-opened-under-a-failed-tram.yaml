# It is still there.
format: 1
title: The track is opened under a failed tram
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: tram-to-the-coast
events:
  - {time: "7:02:40", fault: traction, train: "11", outcome: immobile}
  - {time: "7:09", by: signaller, do: unblock_area, train: "11"}
expect:
  commands: [{outcome: refused, clauses: [TSF 27.3.2]}]
