# The track is still in traffic.
format: 1
title: Stop boards go up before the signaller has agreed
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: possession-on-the-single-line
events:
  - {time: "7:00:25", by: possession_manager, do: mark_worksite, work: S1}
expect:
  commands: [{outcome: refused, clauses: [TSF 11.1.1]}]
  finished: true
