# The block that hindered it has been lifted first.
format: 1
title: A route is set into a possession
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:09"
timetable: possession-on-the-single-line
mode: exam
events:
  - {time: "7:08", by: signaller, do: unblock_area, work: S1}
  - {time: "7:08:01", by: signaller, do: set_route, from: KR-1U, to: HED/4.92U}
expect:
  commands: [{outcome: breach, clauses: [TSF 23.2.2]}, {outcome: breach, clauses: [TSF 23.6]}]
