# The team is on the loop, but within 1 m of the main road, which 103 takes.
format: 1
title: A lookout watches the next track too
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:30"
timetable: possession-for-a-repair
works:
  teams:
    - {id: A1, at: L+200, start: "7:00", end: "7:25", sight: 400, job: {to_track: 1}}
expect:
  acts: [start_work, warn_team, resume_work, report_work_done]
  finished: true
