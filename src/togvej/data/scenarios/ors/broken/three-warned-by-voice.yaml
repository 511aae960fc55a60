# A call will do for two at most. They do not hear it when 101 comes.
format: 1
title: A team of three has a lookout with no horn
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:06:30"
mode: exam
timetable: hand-cranking
works:
  teams:
    - {id: A1, at: W+2000, start: "7:00", end: "8:00", sight: 400, horn: false, job: {people: 3}}
events:
  - {time: "7:02", by: work_supervisor, do: start_work, work: A1}
expect:
  commands: [{outcome: breach, clauses: [ORS STW.60]}]
  hazards: [people_in_path]
  stuck: ["101"]
