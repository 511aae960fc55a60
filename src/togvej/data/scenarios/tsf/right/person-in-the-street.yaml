# The driver sees it in time, and the services are called.
format: 1
title: Someone stands on the track in the street
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:06:40", fault: person_on_track, at: GAD-U5000+600}
expect:
  procedures: [TSF 8.6.2, TSF 27.1, TSF 28.3]
  acts: [sound_horn, emergency_call, call_services, request_access, confirm_protection, release_access, unblock_area,
    permit_onward]
  finished: true
