# The trip ends at no more than 40 km/h, and the tram is then withdrawn.
format: 1
title: The horn fails
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00:30", fault: horn, train: "11"}
expect:
  procedures: [TSF 10.1]
  acts: [report_signal_fault, take_out_of_service]
  finished: true
  trains: {"11": {top_speed: 40}}
