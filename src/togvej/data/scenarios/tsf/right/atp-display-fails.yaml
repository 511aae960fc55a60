# The tram runs to the next station, and is withdrawn there.
format: 1
title: The ATP display fails
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:02:40", fault: display, train: "11"}
expect:
  procedures: [TSF 32.2]
  acts: [report_fault, take_out_of_service, report_arrived_whole]
