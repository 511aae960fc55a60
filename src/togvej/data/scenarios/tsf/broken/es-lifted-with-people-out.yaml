# People are on it.
format: 1
title: ES is lifted though it is all that closes the track
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:05"
timetable: tram-late-start
events:
  - {time: "7:00", by: signaller, do: engage_emergency_stop, station: HE}
  - {time: "7:00", by: signaller, do: engage_emergency_stop, station: KR}
  - {time: "7:01", by: staff, do: request_protection, section: HED-E140/80}
  - {time: "7:03", by: signaller, do: lift_emergency_stop, station: HE}
expect:
  commands: [done, done, done, {outcome: refused, clauses: [TSF 27.2.4]}]
