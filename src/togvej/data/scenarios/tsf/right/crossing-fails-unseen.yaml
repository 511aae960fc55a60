# The control centre is shown nothing. The second driver is told.
format: 1
title: A driver finds a crossing out of order, and reports it
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: trams-follow
events:
  - {time: "7:00", fault: road, road: Ovk1, shown: false}
expect:
  procedures: [TSF 4.2]
  acts: [cross_road, report_road, tell_road_out, cross_road]
  finished: true
