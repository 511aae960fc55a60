# ATP cannot supervise it.
format: 1
title: A route is set toward a restriction below 30 km/h without a word
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: restriction-below-atp
events:
  - {time: "7:09:02", by: signaller, do: set_route, from: HE-1U, to: HED/2.28U}
expect:
  commands: [{outcome: refused, clauses: [TSF 31]}]
  finished: true
