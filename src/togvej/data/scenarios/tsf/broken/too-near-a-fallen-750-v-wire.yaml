# The distance is 5 m, even when it is dead.
format: 1
title: Someone goes up to a fallen wire
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:20"
timetable: tram-to-the-coast
events:
  - {time: "7:04:00", fault: overhead_line, at: HED-E2640+150, torn: true, trips: false}
  - {time: "7:05", by: staff, do: request_protection, section: HED-E2640/80}
  - {time: "7:18", by: staff, do: enter_track, at: HED-E2640+152}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 15.2.5]}]
  stuck: ["11"]
