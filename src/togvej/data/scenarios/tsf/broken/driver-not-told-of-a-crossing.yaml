# Its signals still show it secured, so the tram runs on to an open road.
format: 1
title: A driver is not told that a crossing is out of order
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: lapse, clause: TSF 4.2.1}
  - {time: "7:00", fault: road, road: Ovk1, misleads: true}
expect:
  omissions: [TSF 4.2.1]
  hazards: [open_road]
  finished: true
