# The blades may be bent.
format: 1
title: A tram is sent over trailed points before a technician has seen them
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:05"
timetable: points-trailed-under-signals
events:
  - {time: "7:00", fault: trailed_points, points: KR-P1, seen_by: "11"}
  - {time: "7:00", by: signaller, do: switch_to_manual, station: KR}
  - {time: "7:02", by: signaller, do: order_proceed, train: "11", to: KR-1U}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 9.2.5, TSF 27.1.1]}]
  stuck: ["11"]
