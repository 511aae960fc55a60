# 90 km/h needs 380 m. 101 comes round the bend 100 m off, 4 s away, and the team needs 5 s to get clear.
format: 1
title: A team goes on the track where its lookout cannot see far enough
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:06:25"
mode: exam
timetable: hand-cranking
works:
  teams:
    - {id: A1, at: W+2000, start: "7:00", end: "8:00", sight: 100}
events:
  - {time: "7:06:14", by: work_supervisor, do: start_work, work: A1}
expect:
  commands: [{outcome: breach, clauses: [ORS STW.58]}]
  hazards: [people_in_path]
  stuck: ["101"]
