# It stays live.
format: 1
title: A driver does not report a fallen wire
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:10"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: lapse, clause: TSF 15.5.13}
  - {time: "7:04:00", fault: overhead_line, at: HED-E2640+150, torn: true, trips: false}
expect:
  omissions: [TSF 15.5.13]
  stuck: ["11"]
