# Nobody comes to mend them.
format: 1
title: The road authority is not told of dark street signals
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: lapse, clause: TSF 13.3.2}
  - {time: "7:00", fault: road, road: Gade1}
expect:
  omissions: [TSF 13.3.2]
  finished: true
