# The area is blocked at 7:01:10, but the power controller has not been asked yet.
format: 1
title: The emergency services are let in before the power is off
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:02"
mode: exam
timetable: isolation-for-the-services
events:
  - {time: "7:01", by: coordination_group, do: request_access, at: W+2000, isolated: true}
  - {time: "7:01:15", by: signaller, do: confirm_protection, at: W+2000}
expect:
  commands: [done, {outcome: breach, clauses: [ORS PS.310]}]
  hazards: [live_wire]
