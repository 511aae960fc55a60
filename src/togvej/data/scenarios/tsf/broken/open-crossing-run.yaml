# Road traffic has not been stopped.
format: 1
title: A driver runs over a crossing that is not secured
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
mode: exam
events:
  - {time: "7:00", fault: road, road: Ovk1}
  - {time: "7:02:40", by: driver, do: pass_end_point, train: "11"}
expect:
  commands: [{outcome: breach, clauses: [TSF 4.3]}]
  hazards: [open_road]
  finished: true
