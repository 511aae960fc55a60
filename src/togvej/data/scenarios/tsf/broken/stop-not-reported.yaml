# Nobody learns that it is dark.
format: 1
title: A driver waits at a signal without a word
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:15"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: lapse, clause: TSF 18.1.2}
  - {time: "7:00", fault: signal, marker: HED/2.28U}
expect:
  omissions: [TSF 18.1.2]
  stuck: ["11"]
