# It is neither mended nor restricted.
format: 1
title: Traffic is let over a defect that nobody has seen to
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:05"
timetable: tram-late-start
events:
  - {time: "7:01", by: staff, do: report_incident, at: HED-E2640+600, what: track_defect}
  - {time: "7:03", by: maintenance_coordinator, do: confirm_safe, section: HED-E2640/80}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 7.3]}]
