# No leave has been given.
format: 1
title: Signalling is restored while the technician is still at work
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", by: technician, do: request_suspension, station: ST}
  - {time: "7:02", by: signaller, do: restore_signalling, station: ST}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 13.2]}]
  finished: true
