# The driver stops, and reports.
format: 1
title: Someone shows a driver the danger signal
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:02:40", by: staff, do: give_danger_signal, train: "11"}
expect:
  procedures: [TSF 27.1]
  acts: [stop_train, report_stopped, permit_onward]
  finished: true
