# The request was made 5 s ago, and the signaller has not answered.
format: 1
title: A manager finishes a lifting that has not been approved
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:25"
timetable: possession-handed-over
events:
  - {time: "7:22:55", by: possession_manager, do: finish_lifting, work: S1}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.2477]}]
