# Someone may still be there.
format: 1
title: The track is presumed clear, and opened without a word to the first driver
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-late-start
play: [staff]
events:
  - {time: "7:01", by: staff, do: request_protection, section: HED-E2640/80}
  - {time: "7:03", by: staff, do: enter_track, section: HED-E2640/80}
  - {time: "7:09", by: signaller, do: presume_clear, section: HED-E2640/80}
  - {time: "7:09:01", by: signaller, do: unblock_area, section: HED-E2640/80}
expect:
  commands: [done, done, done, {outcome: refused, clauses: [TSF 27.2.6]}]
  finished: true
