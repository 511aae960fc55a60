# The signaller has not said so.
format: 1
title: A driver moves off on a signal that went back and has cleared again
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-late-start
events:
  - {time: "7:09:50", by: signaller, do: tell_signal_back, train: "11"}
  - {time: "7:10:30", by: driver, do: drive_on, train: "11"}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 17.4.2]}]
  finished: true
