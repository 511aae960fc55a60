# The driver lowers it and stops. The other one is raised, and the power controller clears the tram.
format: 1
title: A pantograph arcs
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: trams-follow
events:
  - {time: "7:02:40", fault: pantograph, train: "11"}
expect:
  procedures: [TSF 15.5.9]
  acts: [lower_pantographs, report_wire_fault, change_pantograph, clear_pantograph, permit_onward]
  finished: true
