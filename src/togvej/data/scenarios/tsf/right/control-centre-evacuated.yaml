# Each train waits at its next station until the signaller is back.
format: 1
title: The control centre is evacuated
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: trams-follow
events:
  - {time: "7:02:30", fault: centre_alarm, lasts: 600}
expect:
  procedures: [TSF 28.6]
  acts: [announce_evacuation, hold_exits, leave_centre, return_to_centre, release_exits, permit_onward]
  finished: true
