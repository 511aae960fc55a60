# The tram gives way as road traffic does, and the road authority is told.
format: 1
title: Street signals are dark
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: road, road: Gade1}
expect:
  procedures: [TSF 4.2, TSF 4.3]
  acts: [inform_road_authority, cross_road]
  finished: true
