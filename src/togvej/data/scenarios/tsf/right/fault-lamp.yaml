# A technician is sent, and no driver has to stop.
format: 1
title: A driver reports the fault lamp of a crossing that still works
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: road, road: Ovk1, minor: true, shown: false}
expect:
  procedures: [TSF 4.2]
  acts: [report_road, inform_maintenance, report_repair]
  finished: true
