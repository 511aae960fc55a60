# The control centre is shown nothing.
format: 1
title: A driver does not report a crossing that has failed
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: lapse, clause: TSF 4.2.4}
  - {time: "7:00", fault: road, road: Ovk1, shown: false}
expect:
  omissions: [TSF 4.2.4]
  finished: true
