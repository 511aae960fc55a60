# Nobody knows what its signals do.
format: 1
title: A possession is granted while a station at its end has no link
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:05"
timetable: possession-on-the-single-line
events:
  - {time: "7:00", fault: remote_control, station: KR}
  - {time: "7:02", by: signaller, do: grant_possession, work: S1}
expect:
  commands: [{outcome: refused, clauses: [TSF 23.2.2]}]
