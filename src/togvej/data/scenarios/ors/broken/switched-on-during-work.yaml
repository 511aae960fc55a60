# The team leader has not reported the earthing off.
format: 1
title: The power is switched on while a team is at the wire
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:21"
mode: exam
timetable: planned-isolation
events:
  - {time: "7:20", by: power_controller, do: switch_on, work: K1}
expect:
  commands: [{outcome: breach, clauses: [ORS PS.288]}]
  hazards: [live_wire]
