# Nobody learns from it.
format: 1
title: An incident is not recorded
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:45"
timetable: tram-late-start
events:
  - {time: "7:00", fault: lapse, clause: TSF 28.4}
  - {time: "7:01", by: staff, do: report_incident, at: KYS-D7380+900, what: obstacle}
expect:
  omissions: [TSF 28.4]
  finished: true
