# The work is over, but the track is the manager's until the manager gives it back.
format: 1
title: The signaller approves a lifting that nobody has asked for
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:28"
timetable: possession-handed-over
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2475}
  - {time: "7:24", by: signaller, do: approve_lifting, work: S1}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.2476]}]
  omissions: [ORS PS.2475]
  stuck: ["103"]
