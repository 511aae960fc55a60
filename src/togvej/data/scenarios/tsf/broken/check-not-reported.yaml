# Each later driver must then be asked too.
format: 1
title: A driver does not report the check of the balises
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: restriction-in-the-bulletin
events:
  - {time: "7:00", fault: lapse, clause: TSF 31.3.4}
expect:
  omissions: [TSF 31.3.4]
  finished: true
