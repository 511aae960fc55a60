# So it cannot be laid.
format: 1
title: No correction goes out for a new restriction
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-late-start
events:
  - {time: "7:00", fault: lapse, clause: TSF 19.4}
  - {time: "7:01", by: maintenance_coordinator, do: restrict_speed, at: GAD-U5000+550, speed: 15, margin: 20}
expect:
  omissions: [TSF 19.4]
  finished: true
