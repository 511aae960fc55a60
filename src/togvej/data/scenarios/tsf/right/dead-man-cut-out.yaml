# A second person joins the driver, and the tram is withdrawn at Krydsby.
format: 1
title: The dead man's device fails
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:02:40", fault: dead_man, train: "11"}
expect:
  procedures: [TSF 2.1.16, TSF 27.3]
  acts: [report_fault, take_second_person, take_out_of_service, report_arrived_whole]
