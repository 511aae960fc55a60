# The track bears 30 km/h after the work. 103 is let over it at line speed.
format: 1
title: A possession is lifted without word of its speed limit
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:16"
mode: exam
timetable: possession-for-a-repair
works:
  possessions:
    - {id: S1, from: V-3, to: M-1, start: "7:00", end: "7:25", job: {leaves_speed: 30}}
events:
  - {time: "7:00", fault: lapse, clause: ORS STW.46}
  - {time: "7:13", by: trade_supervisor, do: report_work_done, work: S1}
  - {time: "7:14", by: possession_manager, do: scan_tag, work: S1}
  - {time: "7:14:10", by: possession_manager, do: request_lifting, work: S1}
  - {time: "7:14:30", by: possession_manager, do: finish_lifting, work: S1}
expect:
  commands: [done, done, {outcome: breach, clauses: [ORS STW.46]}, {outcome: breach, clauses: [ORS STW.46]}]
  omissions: [ORS STW.46]
  hazards: [overspeed]
