# The line is mended at about 7:31, while they are still at the wire. The power stays off until they have left.
format: 1
title: The emergency services get an isolation of their own where a segment has tripped
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
events:
  - {time: "7:00", fault: overhead_line, at: W+2000}
  - {time: "7:28", by: coordination_group, do: request_access, at: W+2000, isolated: true}
expect:
  procedures: [ORS PS.304, ORS PS.314]
  acts: [request_emergency_isolation, confirm_protection, report_repair, release_access, release_isolation, switch_on]
