# Nobody has reported the track free.
format: 1
title: A closure is lifted while people are still out
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-late-start
events:
  - {time: "7:01", by: staff, do: request_protection, section: HED-E2640/80}
  - {time: "7:03", by: signaller, do: unblock_area, section: HED-E2640/80}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 27.2.4]}]
  finished: true
