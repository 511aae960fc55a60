# The power is off by 7:03, and earthing takes two minutes.
format: 1
title: The permit to work is given before the wire is earthed
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: planned-isolation
events:
  - {time: "7:04", by: team_leader, do: issue_permit, work: K1}
expect:
  commands: [{outcome: refused, clauses: [ORS STW.171]}]
  acts: [earth, issue_permit, start_work]
  finished: true
