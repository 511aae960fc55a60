# It might not.
format: 1
title: A driver does not check that ATP supervises again
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: lapse, clause: TSF 32.1.2}
expect:
  omissions: [TSF 32.1.2]
  finished: true
