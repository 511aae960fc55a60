# Its points could be moved before the tram is at rest.
format: 1
title: A route is released in front of a moving tram
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:03:05", by: signaller, do: tell_signal_back, train: "11"}
  - {time: "7:03:08", by: signaller, do: release_route, from: HED/2.28U}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 17.3]}]
  finished: true
