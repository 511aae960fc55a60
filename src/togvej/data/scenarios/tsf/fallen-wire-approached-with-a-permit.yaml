# It is earthed, and the permit is out (15.2).
format: 1
title: Staff go right up to a fallen wire that has been made safe
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:20"
timetable: tram-to-the-coast
events:
  - {time: "7:04", fault: overhead_line, at: HED-E2640+150, torn: true, trips: false}
  - {time: "7:05", by: staff, do: request_protection, section: HED-E2640/80}
  - {time: "7:17:30", by: team_leader, do: issue_permit, work: N1}
  - {time: "7:18", by: staff, do: enter_track, at: HED-E2640+152}
expect:
  commands: [done, done, done]
  stuck: ["11"]
