# The tram runs on.
format: 1
title: A driver does not heed the danger signal
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: lapse, clause: TSF 6}
  - {time: "7:02:40", by: staff, do: give_danger_signal, train: "11"}
expect:
  omissions: [TSF 6]
  finished: true
