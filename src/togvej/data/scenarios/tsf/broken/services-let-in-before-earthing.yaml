# It is only switched off.
format: 1
title: The services are let in before the wire is earthed
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:08"
timetable: tram-late-start
events:
  - {time: "7:01", by: coordination_group, do: request_access, section: HED-E2640/80, isolated: true}
  - {time: "7:04", by: signaller, do: confirm_protection, section: HED-E2640/80}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 15.5.2]}]
