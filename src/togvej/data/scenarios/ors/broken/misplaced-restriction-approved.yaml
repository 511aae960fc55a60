# The defect is reported at W+2000, and the restriction is entered from W+2300 to W+2700.
format: 1
title: The signaller approves a restriction that misses the reported place
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:01"
mode: exam
events:
  - {time: "7:00", by: staff, do: report_incident, at: W+2000, what: track_defect}
  - {time: "7:00:10", by: maintenance_coordinator, do: restrict_speed, at: W+2500, speed: 10}
  - {time: "7:00:30", by: signaller, do: activate_restriction, work: U1}
expect:
  commands: [done, {outcome: breach, clauses: [ORS PS.369]}, {outcome: breach, clauses: [ORS PS.371]}]
