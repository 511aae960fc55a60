# The driver stops, tries to start it, sounds the horn and crosses with caution.
format: 1
title: A level crossing fails, and the driver is told
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: road, road: Ovk1}
expect:
  procedures: [TSF 4.2, TSF 4.3]
  acts: [tell_road_out, start_crossing, sound_horn, cross_road, report_repair]
  finished: true
