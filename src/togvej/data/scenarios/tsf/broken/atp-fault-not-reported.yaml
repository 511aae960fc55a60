# The tram stays in service.
format: 1
title: A fault in the ATP display is not reported
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: lapse, clause: TSF 32.2}
  - {time: "7:02:40", fault: display, train: "11"}
expect:
  omissions: [TSF 32.2]
