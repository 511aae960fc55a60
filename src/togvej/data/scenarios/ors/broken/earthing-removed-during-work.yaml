# The team is at the wire until 7:26.
format: 1
title: The earthing is taken off while the permit is out
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: planned-isolation
events:
  - {time: "7:20", by: team_leader, do: remove_earthing, work: K1}
expect:
  commands: [{outcome: refused, clauses: [ORS STW.175]}]
  acts: [return_permit, remove_earthing, switch_on]
  finished: true
