# Nobody has told the signaller. 101 is over P1 from about 2 minutes after it leaves Vestby, for 5 s or so.
format: 1
title: A technician cranks points under a train
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:07:30"
mode: exam
timetable: hand-cranking
events:
  - {time: "7:07:04", by: technician, do: crank_points, points: P1, position: reverse}
expect:
  commands: [{outcome: breach, clauses: [ORS Def.500]}]
  hazards: [points_moved_under_train]
