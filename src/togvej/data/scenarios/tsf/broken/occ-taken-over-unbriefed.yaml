# Nor has the log been read.
format: 1
title: A relief takes over without the briefing
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:01", by: relief_signaller, do: report_for_duty, person: Holm}
  - {time: "7:01:10", by: relief_signaller, do: take_over}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 8.2]}]
  finished: true
