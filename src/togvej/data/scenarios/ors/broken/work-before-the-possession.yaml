# 101 is still to pass.
format: 1
title: Work starts before the possession is established
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:01"
mode: exam
timetable: possession-by-terminal
events:
  - {time: "7:00:55", by: work_supervisor, do: start_work, work: S1}
expect:
  commands: [{outcome: breach, clauses: [ORS STW.31]}]
  hazards: [people_in_path]
