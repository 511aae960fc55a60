# The track is closed, and the investigator told, before the doors are opened.
format: 1
title: A burning tram is evacuated
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:40"
timetable: tram-to-the-coast
events:
  - {time: "7:02:40", fault: fire, train: "11"}
expect:
  procedures: [TSF 28.7]
  acts: [emergency_call, request_evacuation, permit_evacuation, evacuate, report_evacuated]
