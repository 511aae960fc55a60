# It takes the eyes off the line.
format: 1
title: A driver reads a correction on the move
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:02:30", by: maintenance_coordinator, do: restrict_speed, at: KYS-U7460+1000, speed: 40, margin: 20}
  - {time: "7:02:35", by: signaller, do: issue_correction, work: U1}
  - {time: "7:02:50", by: driver, do: acknowledge_correction, train: "11", work: U1}
expect:
  commands: [done, done, {outcome: refused, clauses: [TSF 19.5.2]}]
  finished: true
