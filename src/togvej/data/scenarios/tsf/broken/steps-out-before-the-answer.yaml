# It is not yet closed.
format: 1
title: Someone steps on to the track before the signaller has answered
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-late-start
events:
  - {time: "7:01", by: staff, do: request_protection, section: HED-E2640/80}
  - {time: "7:01:05", by: staff, do: enter_track, section: HED-E2640/80}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 27.2]}]
  finished: true
