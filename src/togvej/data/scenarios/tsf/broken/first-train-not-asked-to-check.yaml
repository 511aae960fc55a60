# Nobody knows whether they work.
format: 1
title: The first train is signalled over new balises unasked
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: restriction-in-the-bulletin
events:
  - {time: "7:09:02", by: signaller, do: set_route, from: HE-1U, to: HED/2.28U}
expect:
  commands: [{outcome: refused, clauses: [TSF 31.3.2]}]
  finished: true
