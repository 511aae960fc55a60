# What the first had been told is handed over.
format: 1
title: A driver is relieved on the way
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:03:50", by: driver, do: relieve_driver, train: "11", person: Holm}
expect:
  procedures: [TSF 8.6.4]
  acts: [hand_over_form]
  finished: true
