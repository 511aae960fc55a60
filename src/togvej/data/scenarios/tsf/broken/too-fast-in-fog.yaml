# 50 m of sight allows 36 km/h at 1 m/s².
format: 1
title: A driver on sight goes too fast for the fog
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: poor_visibility, sight: 50}
  - {time: "7:09:10", by: driver, do: drive, train: "11", speed: 45}
expect:
  commands: [{outcome: refused, clauses: [TSF 5.9]}]
  finished: true
