# The second order leads over them, at 15 km/h.
format: 1
title: A driver is sent up to points without detection, and looks at them
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: points_detection, points: KR-P1}
expect:
  procedures: [TSF 9.2, TSF 18.1]
  acts: [request_authority, order_proceed, check_points, report_points, order_proceed]
  finished: true
