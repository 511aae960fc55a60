# The route would throw them.
format: 1
title: A route is set over points that are under investigation
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-late-start
events:
  - {time: "7:00:10", by: investigator, do: open_investigation, points: HE-P1}
  - {time: "7:00:20", by: signaller, do: move_points, points: HE-P1, position: reverse}
  - {time: "7:00:30", by: signaller, do: set_route, from: HE-2U, to: HED/2.28U}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 28.5.2]}, {outcome: refused, clauses: [TSF 28.5.2]}]
