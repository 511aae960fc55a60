# A technician has allowed 30 km/h for the first defect. No technician has seen the second, in the same section.
format: 1
title: A new defect is given the speed that a technician set for an earlier one
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:45"
timetable: track-defect
events:
  - {time: "7:00", fault: track_defect, at: M+200}
  - {time: "7:40", by: staff, do: report_incident, at: M+120, what: track_defect}
  - {time: "7:40:55", by: maintenance_coordinator, do: restrict_speed, at: M+120, speed: 30}
expect:
  commands: [done, {outcome: refused, clauses: [ORS PS.369]}]
  acts: [report_incident, restrict_speed, activate_restriction, confirm_safe]
