# They are bolted for track 1.
format: 1
title: A tram is sent over bolted points toward the other track
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:31"
timetable: points-trailed-under-signals
events:
  - {time: "7:00", fault: trailed_points, points: KR-P1, seen_by: "11"}
  - {time: "7:00", by: signaller, do: switch_to_manual, station: KR}
  - {time: "7:30:40", by: signaller, do: order_proceed, train: "11", to: KR-2U}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 9.2.7]}]
  stuck: ["11"]
