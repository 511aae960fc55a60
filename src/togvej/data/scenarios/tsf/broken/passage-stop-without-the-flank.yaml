# Stock could roll out of the siding.
format: 1
title: Passage Stop is given with the flank points loose
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:05:20"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: signal, marker: KR-1U}
  - {time: "7:00", by: signaller, do: switch_to_manual, marker: KR-1U}
  - {time: "7:00", by: signaller, do: lock_points, points: KR-P2}
  - {time: "7:04:20", by: signaller, do: order_proceed, train: "11", to: HED/4.92U}
expect:
  commands: [done, done, {outcome: refused, clauses: [TSF 18.1.4]}]
  stuck: ["11"]
