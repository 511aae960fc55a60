# The manager has named V-1, which is no limit of S1. The team goes to work there, in the way of 103.
format: 1
title: A possession is declared to a manager at the wrong marker
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:12:05"
mode: exam
timetable: possession-by-phone
events:
  - {time: "7:00", fault: wrong_place, work: S1, marker: V-1}
  - {time: "7:01:45", by: signaller, do: declare_established, work: S1}
expect:
  commands: [{outcome: breach, clauses: [ORS PS.2488]}]
  hazards: [people_in_path]
