# Its driver cannot see the permitted speed.
format: 1
title: A tram with a dark ATP display is kept in service
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: lapse, clause: TSF 32.2.1}
  - {time: "7:02:40", fault: display, train: "11"}
expect:
  omissions: [TSF 32.2.1]
