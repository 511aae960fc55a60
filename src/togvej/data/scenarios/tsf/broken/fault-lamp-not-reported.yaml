# No technician comes.
format: 1
title: A fault lamp is not reported
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: lapse, clause: TSF 4.2.3}
  - {time: "7:00", fault: road, road: Ovk1, minor: true, shown: false}
expect:
  omissions: [TSF 4.2.3]
  finished: true
