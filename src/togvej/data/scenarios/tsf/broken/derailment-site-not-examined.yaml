# The track may have caused it.
format: 1
title: No technician is sent to the place of a derailment
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:12"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: lapse, clause: TSF 28.5.1}
  - {time: "7:07:00", fault: derailment, train: "11"}
expect:
  omissions: [TSF 28.5.1]
  stuck: ["11"]
