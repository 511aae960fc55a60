# They get out by themselves.
format: 1
title: A driver does not keep the passengers on board
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:30"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: lapse, clause: TSF 28.7.1}
  - {time: "7:02:40", fault: traction, train: "11", outcome: immobile}
expect:
  omissions: [TSF 28.7.1]
  stuck: ["11"]
