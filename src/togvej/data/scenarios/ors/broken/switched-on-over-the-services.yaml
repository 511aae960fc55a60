# The fire brigade is at the wire until after 7:11.
format: 1
title: The power is switched on without the coordination group's word
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:05:30"
mode: exam
timetable: isolation-for-the-services
events:
  - {time: "7:01", by: coordination_group, do: request_access, at: W+2000, isolated: true}
  - {time: "7:05", by: power_controller, do: switch_on, work: N1}
expect:
  commands: [done, {outcome: breach, clauses: [ORS PS.319]}]
  hazards: [live_wire]
