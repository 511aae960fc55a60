# Nor does the tram brake for it at once.
format: 1
title: A driver does not report an obstacle
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:10"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: lapse, clause: TSF 27.1}
  - {time: "7:06:40", fault: obstacle, at: GAD-U5000+600}
expect:
  omissions: [TSF 27.1]
  stuck: ["11"]
