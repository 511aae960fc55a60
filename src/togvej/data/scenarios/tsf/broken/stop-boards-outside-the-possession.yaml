# They would stand in a track that is in traffic.
format: 1
title: Stop boards are put up outside the possession
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: possession-on-the-single-line
events:
  - {time: "7:01", by: possession_manager, do: mark_worksite, work: S1, from: HED-E2640+10, until: HED-E2640+500}
expect:
  commands: [{outcome: refused, clauses: [TSF 11.1.3]}]
  finished: true
