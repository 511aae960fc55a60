# The defect is reported at W+2000. The second try is wide enough, but lies 100 m off.
format: 1
title: A restriction does not reach 200 m to each side of the reported place
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:01"
events:
  - {time: "7:00", by: staff, do: report_incident, at: W+2000, what: track_defect}
  - {time: "7:00:10", by: maintenance_coordinator, do: restrict_speed, at: W+2000, speed: 10, margin: 199}
  - {time: "7:00:15", by: maintenance_coordinator, do: restrict_speed, at: W+2100, speed: 10}
  - {time: "7:00:20", by: maintenance_coordinator, do: restrict_speed, at: W+2000, speed: 10}
expect:
  commands: [done, {outcome: refused, clauses: [ORS PS.369]}, {outcome: refused, clauses: [ORS PS.369]}, done]
