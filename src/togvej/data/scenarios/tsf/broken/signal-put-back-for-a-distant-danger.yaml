# The obstacle is nearly 6 km away.
format: 1
title: A signal is put back without warning for a danger that is far off
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:30"
timetable: tram-to-the-coast
events:
  - {time: "7:03:15", by: staff, do: report_incident, at: KYS-D7380+900, what: obstacle}
  - {time: "7:03:16", by: signaller, do: engage_emergency_stop, station: KR}
  - {time: "7:05", by: signaller, do: lift_emergency_stop, station: KR}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 17.4.1]}, done]
  stuck: ["11"]
