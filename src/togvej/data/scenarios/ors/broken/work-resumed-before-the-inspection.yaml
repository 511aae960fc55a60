# The team leader needs four minutes, and the work supervisor waits for one.
format: 1
title: Work is taken up again before the earthing has been inspected
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:00"
works:
  isolations:
    - {id: K1, segments: [Midt], start: "7:00", end: "7:30"}
events:
  - {time: "7:10", by: power_controller, do: report_bridging, work: K1}
  - {time: "7:11", by: work_supervisor, do: start_work, work: K1}
expect:
  commands: [done, {outcome: refused, clauses: [ORS STW.239]}]
  acts: [inspect_earthing, start_work]
