# The signaller presumed it clear half an hour ago.
format: 1
title: Staff step out on a confirmation that no longer holds
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-late-start
play: [staff]
events:
  - {time: "7:01", by: staff, do: request_protection, section: HED-E2640/80}
  - {time: "7:03", by: staff, do: enter_track, section: HED-E2640/80}
  - {time: "7:05", by: signaller, do: presume_clear, section: HED-E2640/80}
  - {time: "7:35", by: staff, do: enter_track, section: HED-E2640/80}
expect:
  commands: [done, done, done, {outcome: refused, clauses: [TSF 27.2]}]
