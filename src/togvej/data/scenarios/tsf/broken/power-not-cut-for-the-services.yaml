# They wait outside the track.
format: 1
title: The power is not cut though the services ask for it
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:08"
timetable: tram-late-start
events:
  - {time: "7:00", fault: lapse, clause: TSF 15.5.1}
  - {time: "7:01", by: coordination_group, do: request_access, section: HED-E2640/80, isolated: true}
expect:
  omissions: [TSF 15.5.1]
