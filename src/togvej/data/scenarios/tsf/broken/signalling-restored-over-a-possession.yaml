# The next tram would be signalled into it.
format: 1
title: Signalling is restored though it is all that hinders a possession
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:20"
timetable: possession-on-the-single-line
play: [technician]
events:
  - {time: "7:00", by: technician, do: request_suspension, station: KR}
  - {time: "7:00", by: signaller, do: engage_emergency_stop, station: PO}
  - {time: "7:00", by: signaller, do: engage_emergency_stop, station: TO}
  - {time: "7:05", by: technician, do: permit_restoring, station: KR}
  - {time: "7:05:05", by: signaller, do: restore_signalling, station: KR}
expect:
  commands: [done, done, done, done, {outcome: refused, clauses: [TSF 23.2.2]}]
  stuck: ["11"]
