# The manager never rings, so the signaller has no name or number to go with it.
format: 1
title: A possession is made available though nobody has asked for it
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:11"
timetable: possession-handed-over
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2504}
  - {time: "7:01", by: signaller, do: make_available, work: S1}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.2509]}]
  omissions: [ORS PS.2504]
