# It gets no leave to move.
format: 1
title: A tow is not reported ready
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:30"
timetable: trams-follow
events:
  - {time: "7:00", fault: lapse, clause: TSF 27.4.2}
  - {time: "7:02:40", fault: traction, train: "11", outcome: immobile}
expect:
  omissions: [TSF 27.4.2]
  stuck: ["11"]
