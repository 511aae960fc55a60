# In the street there is no automatic working to switch off.
format: 1
title: A tram is taken past a dark cover signal
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: signal, marker: GAD/5.78U}
expect:
  procedures: [TSF 18.1]
  acts: [request_authority, lock_points, order_proceed, unlock_points]
  finished: true
