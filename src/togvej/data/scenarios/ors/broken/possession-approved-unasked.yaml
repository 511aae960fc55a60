# Nothing has been scanned, so nobody knows where the manager is.
format: 1
title: A possession is approved before its manager has asked
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:02"
timetable: possession-handed-over
events:
  - {time: "7:01", by: signaller, do: approve_possession, work: S1}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.2517]}]
