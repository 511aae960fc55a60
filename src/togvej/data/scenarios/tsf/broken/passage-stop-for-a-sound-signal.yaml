# It is only being worked by hand.
format: 1
title: Passage Stop is given at a signal that could be cleared
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:10:30"
timetable: tram-late-start
play: [signaller]
events:
  - {time: "7:00", by: signaller, do: switch_to_manual, station: HE}
  - {time: "7:01", by: signaller, do: lock_points, points: HE-P1}
  - {time: "7:10:20", by: signaller, do: order_proceed, train: "11", to: HED/2.28U}
expect:
  commands: [done, done, {outcome: refused, clauses: [TSF 18.1]}]
  stuck: ["11"]
