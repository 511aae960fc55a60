# 101 is seen 400 m off, 16 s away. The warning takes 5 s, and a team that does not know where to go takes 15.
format: 1
title: A team goes on the track unbriefed
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:06:30"
mode: exam
timetable: lookout
play: [work_supervisor]
events:
  - {time: "7:01", by: work_supervisor, do: test_clearing, work: A1}
  - {time: "7:01:30", by: work_supervisor, do: post_lookout, work: A1}
  - {time: "7:02", by: work_supervisor, do: start_work, work: A1}
expect:
  commands: [done, done, {outcome: breach, clauses: [ORS STW.69]}]
  hazards: [people_in_path]
  stuck: ["101"]
