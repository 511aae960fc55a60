# Yellow alone would allow 40 km/h, and the restriction is 30 km/h.
format: 1
title: A work train is given a route into a restriction that has no board
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:04"
timetable: planned-speed-restriction
events:
  - {time: "7:03:30", by: signaller, do: set_route, from: V-3, to: M-1}
expect:
  commands: [{outcome: refused, clauses: [ORS Def.79]}]
