# The signaller first gives leave without having locked them, and later unlocks them with the crank still in use.
format: 1
title: Points are not kept locked while they are cranked
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:02"
timetable: hand-cranking
events:
  - {time: "7:00", by: technician, do: request_cranking, points: P1, position: reverse}
  - {time: "7:00:05", by: signaller, do: permit_cranking, points: P1}
  - {time: "7:00:30", by: signaller, do: unlock_points, points: P1}
expect:
  commands: [done, {outcome: refused, clauses: [ORS Def.501]}, {outcome: refused, clauses: [ORS Def.501]}]
