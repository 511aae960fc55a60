# Road traffic has its green.
format: 1
title: A driver runs a street signal that shows Stop
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
mode: exam
events:
  - {time: "7:00", fault: road, road: Gade1}
  - {time: "7:07:05", by: driver, do: pass_end_point, train: "11"}
expect:
  commands: [{outcome: breach, clauses: [TSF 5.5]}]
  hazards: [open_road]
  finished: true
