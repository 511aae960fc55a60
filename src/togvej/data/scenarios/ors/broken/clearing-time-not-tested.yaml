# The lookout is posted, and everybody is briefed.
format: 1
title: A team goes on the track without timing its clearing
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:03"
timetable: lookout
play: [work_supervisor]
events:
  - {time: "7:01", by: work_supervisor, do: post_lookout, work: A1}
  - {time: "7:01:30", by: work_supervisor, do: brief_team, work: A1}
  - {time: "7:02", by: work_supervisor, do: start_work, work: A1}
expect:
  commands: [done, done, {outcome: refused, clauses: [ORS STW.56]}]
