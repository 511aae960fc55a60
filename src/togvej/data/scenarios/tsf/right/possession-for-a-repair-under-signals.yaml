# It is planned with the signaller, and taken as any other.
format: 1
title: A works leader asks for a possession at short notice
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-late-start
events:
  - {time: "7:00", by: possession_manager, do: request_repair_possession, section: HED-E2640/80, from: HED/2.72D, to: HED/4.92U}
expect:
  procedures: [TSF 22.4.8, TSF 23.2]
  acts: [plan_possession, grant_possession, assess_safety, start_work, lift_possession]
  finished: true
