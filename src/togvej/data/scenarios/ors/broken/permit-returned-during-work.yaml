# The others then do as the book says: the earthing comes off, and the power goes on.
format: 1
title: The permit is given back while the team is still at the wire
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:25"
mode: exam
timetable: planned-isolation
events:
  - {time: "7:20", by: work_supervisor, do: return_permit, work: K1}
expect:
  commands: [{outcome: breach, clauses: [ORS STW.174]}]
  hazards: [live_wire]
