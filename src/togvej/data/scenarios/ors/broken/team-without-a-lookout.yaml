# So there has been no briefing either. Nobody sees 101 coming.
format: 1
title: A team goes on the track with no lookout
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:06:30"
mode: exam
timetable: lookout
play: [work_supervisor]
events:
  - {time: "7:01", by: work_supervisor, do: test_clearing, work: A1}
  - {time: "7:02", by: work_supervisor, do: start_work, work: A1}
expect:
  commands: [done, {outcome: breach, clauses: [ORS STW.50, ORS STW.69]}]
  hazards: [people_in_path]
  stuck: ["101"]
