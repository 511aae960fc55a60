# The first tram would strike them.
format: 1
title: The track is reported free while the boards still stand
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: possession-on-the-single-line
events:
  - {time: "7:22:10", by: possession_manager, do: report_track_free, work: S1}
expect:
  commands: [{outcome: refused, clauses: [TSF 23.8]}]
  finished: true
