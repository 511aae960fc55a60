# The guard stops the traffic, and the bell does instead of the horn.
format: 1
title: A busy crossing gets a guard as soon as it fails
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-late-start
events:
  - {time: "7:00", fault: road, road: Ovk2}
expect:
  procedures: [TSF 4.2, TSF 4.3]
  acts: [call_guard, take_up_guard, stop_road_traffic, ring_bell, cross_road]
  finished: true
