# How they lay is evidence.
format: 1
title: Points are moved while they are under investigation
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:05"
timetable: tram-to-the-coast
events:
  - {time: "7:00:30", by: investigator, do: open_investigation, points: ST-P1}
  - {time: "7:01", by: signaller, do: move_points, points: ST-P1, position: reverse}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 28.5.2]}]
