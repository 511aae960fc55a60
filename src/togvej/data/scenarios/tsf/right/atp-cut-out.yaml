# The tram creeps to the next station, and is withdrawn.
format: 1
title: A failed ATP is cut out on the open line
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:02:40", fault: onboard, train: "11"}
expect:
  procedures: [TSF 32.2]
  acts: [report_fault, examine_train, report_finding, permit_cut_out, cut_out, take_out_of_service,
    report_arrived_whole]
