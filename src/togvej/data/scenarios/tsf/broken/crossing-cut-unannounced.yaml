# No driver would be told.
format: 1
title: A street signal is switched off without the signaller's knowledge
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", by: work_supervisor, do: disconnect_road, road: Gade1}
expect:
  commands: [{outcome: refused, clauses: [TSF 13.3.1]}]
  finished: true
