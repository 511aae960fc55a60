# The signaller must then dictate it.
format: 1
title: A driver does not sign for a correction
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: restriction-missing-from-the-bulletin
events:
  - {time: "7:00", fault: lapse, clause: TSF 19.5.1}
expect:
  omissions: [TSF 19.5.1]
  acts: [tell_speed]
  finished: true
