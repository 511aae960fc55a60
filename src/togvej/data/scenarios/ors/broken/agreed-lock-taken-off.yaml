# P1 was locked with S1, which is still in force.
format: 1
title: Points that protect a possession are unlocked
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:09"
timetable: possession-by-terminal
events:
  - {time: "7:08", by: signaller, do: unlock_points, points: P1}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.2507]}]
