# That would leave out the scan, which proves where the manager is.
format: 1
title: A manager with a working terminal uses the phone
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:25"
timetable: possession-handed-over
events:
  - {time: "7:01", by: possession_manager, do: request_establishment_by_phone, work: S1}
  - {time: "7:22:35", by: possession_manager, do: request_lifting_by_phone, work: S1}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.2485]}, {outcome: refused, clauses: [ORS PS.2470]}]
