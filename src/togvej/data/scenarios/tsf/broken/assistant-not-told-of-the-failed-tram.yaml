# The order leads up to the failed tram.
format: 1
title: An assisting driver is not told that the track is occupied
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:09:10"
timetable: trams-follow
events:
  - {time: "7:02:40", fault: traction, train: "11", outcome: immobile}
  - {time: "7:09", by: signaller, do: order_proceed, train: "13", to: HED/2.28U}
expect:
  commands: [{outcome: refused, clauses: [TSF 27.4.1, TSF 18.1.3]}]
  stuck: ["11", "13"]
