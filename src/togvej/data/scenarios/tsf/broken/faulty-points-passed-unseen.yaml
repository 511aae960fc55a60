# They may lie either way.
format: 1
title: A tram is sent over points without detection that nobody has looked at
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:05"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: points_detection, points: KR-P1}
  - {time: "7:00", by: signaller, do: switch_to_manual, station: KR}
  - {time: "7:03:45", by: signaller, do: order_proceed, train: "11", to: KR-1U}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 9.2.6]}]
