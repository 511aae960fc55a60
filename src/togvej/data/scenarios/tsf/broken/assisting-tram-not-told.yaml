# No order is given to it then.
format: 1
title: An assisting driver is not told of the task
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:20"
timetable: trams-follow
events:
  - {time: "7:00", fault: lapse, clause: TSF 27.4}
  - {time: "7:02:40", fault: traction, train: "11", outcome: immobile}
expect:
  omissions: [TSF 27.4]
  stuck: ["11", "13"]
