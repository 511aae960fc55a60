# Its cause is not known.
format: 1
title: An ATP brake is released before the driver has reported it
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:03:15", by: staff, do: report_incident, at: HED-E2640+2000, what: obstacle}
  - {time: "7:03:16", by: signaller, do: engage_emergency_stop, station: KR}
  - {time: "7:03:45", by: signaller, do: release_brake, train: "11"}
  - {time: "7:05", by: signaller, do: lift_emergency_stop, station: KR}
expect:
  commands: [done, done, {outcome: refused, clauses: [TSF 32.2.2]}, done]
  finished: true
