# A quiet one could wait six hours.
format: 1
title: Nobody is sent to guard a busy crossing
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-late-start
events:
  - {time: "7:00", fault: lapse, clause: TSF 4.4.2}
  - {time: "7:00", fault: road, road: Ovk2}
expect:
  omissions: [TSF 4.4.2]
  finished: true
