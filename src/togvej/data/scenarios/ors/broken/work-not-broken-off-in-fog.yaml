# The lookout has cleared the track. With 100 m of sight, where 380 m are needed, the team may not go back.
format: 1
title: Work is not broken off in fog
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:11"
timetable: lookout-in-fog
events:
  - {time: "7:00", fault: lapse, clause: ORS STW.71}
  - {time: "7:08", fault: fog, work: A1, sight: 100}
  - {time: "7:10", by: work_supervisor, do: resume_work, work: A1}
expect:
  commands: [{outcome: refused, clauses: [ORS STW.58]}]
  omissions: [ORS STW.71]
