# The possession itself is in order.
format: 1
title: A repair begins before its safety has been planned on site
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:05"
timetable: tram-late-start
events:
  - {time: "7:00", by: possession_manager, do: request_repair_possession, section: HED-E2640/80, from: HED/2.72D, to: HED/4.92U}
  - {time: "7:00:05", by: signaller, do: plan_possession, section: HED-E2640/80}
  - {time: "7:00:06", by: possession_manager, do: request_possession, work: F1}
  - {time: "7:00:07", by: signaller, do: block_area, work: F1}
  - {time: "7:00:08", by: signaller, do: grant_possession, work: F1}
  - {time: "7:00:09", by: possession_manager, do: mark_worksite, work: F1}
  - {time: "7:00:10", by: work_supervisor, do: start_work, work: F1}
expect:
  commands: [done, done, done, done, done, done, {outcome: refused, clauses: [TSF 22.4.8]}]
