# It stands 3 m off, but nothing keeps its arm from the loop. 103 is sent through there.
format: 1
title: A machine beside a track in traffic has no slew limiter
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:14:30"
mode: exam
timetable: possession-for-a-repair
works:
  possessions:
    - {id: S1, from: M-4, to: M-3, start: "7:00", end: "7:25",
      job: {tools: large_machine, to_live: 5, to_track: 3, slew_limiter: false}}
events:
  - {time: "7:04", by: work_supervisor, do: start_work, work: S1}
expect:
  commands: [{outcome: breach, clauses: [ORS STW.222]}]
  hazards: [people_in_path]
