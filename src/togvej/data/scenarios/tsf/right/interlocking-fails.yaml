# The signaller suspends it at once, and sends for a technician.
format: 1
title: An interlocking no longer protects its block
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: interlocking, station: KR}
expect:
  procedures: [TSF 13.1]
  acts: [suspend_signalling, inform_maintenance, report_repair, permit_restoring, restore_signalling]
  finished: true
