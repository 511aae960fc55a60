# A guard is there before it is cut.
format: 1
title: A crossing is switched off for planned work
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-late-start
events:
  - {time: "7:00", by: work_supervisor, do: announce_road_work, road: Ovk2, minutes: 15}
expect:
  procedures: [TSF 4.2]
  acts: [call_guard, take_up_guard, disconnect_road, stop_road_traffic, cross_road, report_road_in_order]
  finished: true
