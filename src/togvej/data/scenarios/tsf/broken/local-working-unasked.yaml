# The control centre would find that its commands do nothing.
format: 1
title: A station is taken over without leave
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", by: local_signaller, do: take_local_control, station: KR}
expect:
  commands: [{outcome: refused, clauses: [TSF 2.1.14]}]
  finished: true
