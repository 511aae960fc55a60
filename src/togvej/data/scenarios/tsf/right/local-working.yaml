# The local signaller is briefed and permitted before taking over.
format: 1
title: A station is worked from its own panel
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", by: local_signaller, do: request_local_working, station: KR}
  - {time: "7:10", by: local_signaller, do: end_local_working, station: KR}
expect:
  commands: [done, done]
  procedures: [TSF 2.1.14]
  acts: [brief_local_signaller, permit_local_working, take_local_control, set_route_locally]
  finished: true
