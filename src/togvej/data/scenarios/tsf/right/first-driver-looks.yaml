# The first driver stops short of the place, and reports back.
format: 1
title: The signaller loses touch with people on the track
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
expect:
  commands: [done, done, done]
  procedures: [TSF 27.2]
  acts: [order_stop_and_look, unblock_area, report_back]
  finished: true
