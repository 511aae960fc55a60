# 103 has been waiting at V-3, and is given the track.
format: 1
title: A possession is lifted while its team is at work
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:14:50"
mode: exam
timetable: possession-handed-over
events:
  - {time: "7:14", by: possession_manager, do: scan_tag, work: S1}
  - {time: "7:14:10", by: possession_manager, do: request_lifting, work: S1}
  - {time: "7:14:30", by: possession_manager, do: finish_lifting, work: S1}
expect:
  commands: [done, {outcome: breach, clauses: [ORS STW.46]}, {outcome: breach, clauses: [ORS STW.46]}]
  hazards: [people_in_path]
