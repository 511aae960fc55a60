# They may be moved again when the investigator has released them.
format: 1
title: Points are moved while they are under investigation
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:05"
events:
  - {time: "7:01", by: investigator, do: open_investigation, points: P1}
  - {time: "7:02", by: signaller, do: move_points, points: P1, position: reverse}
  - {time: "7:03", by: investigator, do: close_investigation, points: P1}
  - {time: "7:04", by: signaller, do: move_points, points: P1, position: reverse}
expect:
  commands: [done, {outcome: refused, clauses: [ORS Def.337]}, done, done]
