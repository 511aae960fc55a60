# Nobody has mended it.
format: 1
title: A failed crossing is reported in order
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:06"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: road, road: Ovk1, misleads: true}
  - {time: "7:00:02", by: work_supervisor, do: report_road_in_order, road: Ovk1}
expect:
  commands: [{outcome: refused, clauses: [TSF 13.3.1]}]
