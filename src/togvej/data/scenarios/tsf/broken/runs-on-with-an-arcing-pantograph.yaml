# It tears the wire down.
format: 1
title: A driver runs on with a pantograph that arcs
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:06"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: lapse, clause: TSF 15.5.9}
  - {time: "7:02:40", fault: pantograph, train: "11"}
expect:
  omissions: [TSF 15.5.9]
  stuck: ["11"]
