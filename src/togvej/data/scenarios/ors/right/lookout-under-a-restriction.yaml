# At 40 km/h the lookout must see 170 m, and the restriction covers more than that on each side.
format: 1
title: A speed restriction makes up for a short sight
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:30"
timetable: possession-for-a-repair
works:
  teams:
    - {id: A1, at: W+2000, sight: 300, start: "7:05", end: "7:25", job: {restriction: H1}}
  restrictions:
    - {id: H1, from: W+1800, to: W+2200, speed: 40, start: "7:00"}
expect:
  acts: [activate_restriction, start_work, warn_team, resume_work, report_work_done]
  finished: true
