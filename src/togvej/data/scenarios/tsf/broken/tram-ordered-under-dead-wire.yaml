# It would join the live wire to the earthed one.
format: 1
title: A tram is given Passage Stop toward dead wire
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:16"
timetable: isolation-at-750-v
events:
  - {time: "7:00", fault: signal, marker: KR-1U}
  - {time: "7:13", by: signaller, do: switch_to_manual, station: KR}
  - {time: "7:13", by: signaller, do: lock_points, points: KR-P2}
  - {time: "7:13", by: signaller, do: move_points, points: KR-P3, position: reverse}
  - {time: "7:14", by: signaller, do: lock_points, points: KR-P3}
  - {time: "7:15", by: signaller, do: order_proceed, train: "11", to: HED/4.92U}
expect:
  commands: [done, done, done, done, {outcome: refused, clauses: [TSF 15.5.20]}]
  stuck: ["11"]
