# Each must look afresh.
format: 1
title: A second tram is sent over faulty points on the first driver's word
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:12"
timetable: trams-follow
events:
  - {time: "7:00", fault: points_detection, points: KR-P1}
  - {time: "7:00", by: signaller, do: switch_to_manual, station: KR}
  - {time: "7:10:10", by: signaller, do: order_proceed, train: "13", to: KR-1U}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 18.1.5]}]
