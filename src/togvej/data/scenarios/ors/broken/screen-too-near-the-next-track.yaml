# It is 1.5 m from the loop, where 1.6 m are needed. 103 is sent through the loop.
format: 1
title: A screen stands too near the next track
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:14:30"
mode: exam
timetable: possession-for-a-repair
works:
  possessions:
    - {id: S1, from: M-4, to: M-3, start: "7:00", end: "7:25", job: {to_track: 1.5, barrier: screen}}
events:
  - {time: "7:04", by: work_supervisor, do: start_work, work: S1}
expect:
  commands: [{outcome: breach, clauses: [ORS STW.86]}]
  hazards: [people_in_path]
