# People step out only when the signaller has confirmed it.
format: 1
title: The track is closed for a short errand
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-late-start
events:
  - {time: "7:01", by: staff, do: request_protection, section: HED-E2640/80}
expect:
  procedures: [TSF 27.2]
  acts: [block_area, confirm_protection, enter_track, release_protection, unblock_area]
  finished: true
