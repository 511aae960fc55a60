# The relief reads the log and is briefed first.
format: 1
title: The signaller is relieved
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:01", by: relief_signaller, do: report_for_duty, person: Holm}
expect:
  procedures: [TSF 8.2]
  acts: [take_over]
  finished: true
