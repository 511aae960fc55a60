# The power is cut and the wire earthed before anyone goes near.
format: 1
title: A driver sees the wire down
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: tram-to-the-coast
events:
  - {time: "7:04:00", fault: overhead_line, at: HED-E2640+150, torn: true, trips: false}
expect:
  procedures: [TSF 15.5]
  acts: [report_observation, request_emergency_isolation, emergency_switch_off, earth, report_repair, switch_on]
  finished: true
