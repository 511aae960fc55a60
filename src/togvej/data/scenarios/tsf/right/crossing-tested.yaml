# No train has a route over it.
format: 1
title: A crossing is tested by agreement
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-late-start
events:
  - {time: "7:00", by: technician, do: request_road_test, road: Ovk2}
expect:
  procedures: [TSF 4.5]
  acts: [permit_road_test, test_road]
  finished: true
