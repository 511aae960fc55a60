# The line allows 100.
format: 1
title: A driver who is to keep a sharp lookout goes above 60 km/h
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: sharp-lookout
events:
  - {time: "7:00:30", by: signaller, do: order_sharp_lookout, train: "11", to: HED/2.28U}
  - {time: "7:01:30", by: driver, do: drive, train: "11", speed: 70}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 2.1.19]}]
  finished: true
