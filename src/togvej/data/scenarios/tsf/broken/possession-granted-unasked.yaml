# The works leader may not be there.
format: 1
title: A possession is granted that nobody has asked for
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: possession-on-the-single-line
events:
  - {time: "7:00:05", by: signaller, do: block_area, work: S1}
  - {time: "7:00:10", by: signaller, do: grant_possession, work: S1}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 23.2.1]}]
  finished: true
