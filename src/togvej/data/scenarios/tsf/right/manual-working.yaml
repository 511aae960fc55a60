# Each route is set when the train waits for it.
format: 1
title: A station is worked by hand
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", by: signaller, do: switch_to_manual, station: KR}
expect:
  procedures: [TSF 2.1.14]
  acts: [set_route, set_route]
  finished: true
