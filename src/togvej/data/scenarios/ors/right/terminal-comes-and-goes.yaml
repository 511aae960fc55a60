# Each time it works again before the manager has rung, so the possession is taken and lifted on it after all.
format: 1
title: A terminal fails twice, and comes back each time
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:40"
timetable: possession-handed-over
events:
  - {time: "7:00:45", fault: handheld, work: S1, lasts: 15}
  - {time: "7:22:25", fault: handheld, work: S1, lasts: 15}
expect:
  acts: [request_establishment, view_limits, start_work, request_lifting, finish_lifting]
  finished: true
