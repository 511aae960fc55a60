# The work was broken off halfway, and nobody has said that the track is fit for trains.
format: 1
title: A possession is given back without the trade supervisor's all-clear
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:11"
timetable: possession-handed-over
events:
  - {time: "7:00", fault: lapse, clause: ORS STW.44}
  - {time: "7:05", by: work_supervisor, do: break_off_work, work: S1}
  - {time: "7:07", by: possession_manager, do: scan_tag, work: S1}
  - {time: "7:07:10", by: possession_manager, do: request_lifting, work: S1}
expect:
  commands: [done, done, {outcome: refused, clauses: [ORS STW.46]}]
  omissions: [ORS STW.44]
