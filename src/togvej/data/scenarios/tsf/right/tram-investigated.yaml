# Nothing is touched until the investigator has finished.
format: 1
title: An accident is investigated
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00:30", by: investigator, do: open_investigation, points: ST-P1}
expect:
  procedures: [TSF 28.5]
  acts: [close_investigation]
  finished: true
