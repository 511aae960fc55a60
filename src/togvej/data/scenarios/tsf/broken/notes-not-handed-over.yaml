# What was told by word is lost.
format: 1
title: A driver who is relieved hands nothing over
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: lapse, clause: TSF 8.6.4}
  - {time: "7:03:50", by: driver, do: relieve_driver, train: "11", person: Holm}
expect:
  omissions: [TSF 8.6.4]
  finished: true
