# It needs 1.6 m, and has 1.5. So have those who work it, who need 1.75. 103 is sent through the loop.
format: 1
title: A machine on the rails works too near the next track
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:14:30"
mode: exam
timetable: possession-for-a-repair
works:
  possessions:
    - {id: S1, from: M-4, to: M-3, start: "7:00", end: "7:25",
      job: {tools: large_machine, to_live: 5, on_rails: true, to_track: 1.5, barrier: fence}}
events:
  - {time: "7:04", by: work_supervisor, do: start_work, work: S1}
expect:
  commands: [{outcome: breach, clauses: [ORS STW.220, ORS STW.91]}]
  hazards: [people_in_path]
