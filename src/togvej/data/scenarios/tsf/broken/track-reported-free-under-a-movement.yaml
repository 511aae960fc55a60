# The vehicle is on its way in.
format: 1
title: The track is reported free while a work vehicle is sent into it
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:15"
timetable: work-vehicle-in-a-possession
play: [possession_manager]
events:
  - {time: "7:00:10", by: possession_manager, do: request_possession, work: S1}
  - {time: "7:02", by: possession_manager, do: write_logbook, work: S1}
  - {time: "7:02:10", by: shunter, do: plan_shunt, train: "61", until: KR-T1-2360+150}
  - {time: "7:02:20", by: possession_manager, do: admit, work: S1, train: "61"}
  - {time: "7:03:42", by: possession_manager, do: report_track_free, work: S1}
  - {time: "7:03:43", by: signaller, do: lift_possession, work: S1}
expect:
  commands: [done, done, done, done, {outcome: refused, clauses: [TSF 23.8]}, {outcome: refused, clauses: [TSF 23.8]}]
  omissions: [TSF 23.3]
