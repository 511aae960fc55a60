# Tram 11 comes there first.
format: 1
title: The track is opened when only the second driver has been told to look
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: trams-follow
play: [staff]
events:
  - {time: "7:00:01", by: staff, do: request_protection, section: HED-E2640/80}
  - {time: "7:02", by: staff, do: enter_track, section: HED-E2640/80}
  - {time: "7:08", by: signaller, do: presume_clear, section: HED-E2640/80}
  - {time: "7:08:01", by: signaller, do: order_stop_and_look, train: "13", section: HED-E2640/80}
  - {time: "7:08:02", by: signaller, do: unblock_area, section: HED-E2640/80}
expect:
  commands: [done, done, done, done, {outcome: refused, clauses: [TSF 27.2.6]}]
  stuck: ["13"]
