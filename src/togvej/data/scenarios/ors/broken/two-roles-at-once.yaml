# It is refused whichever role comes first.
format: 1
title: One person is to be both signaller and maintenance coordinator
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:02"
events:
  - {time: "7:00", by: staff, do: take_role, person: Anna, as: maintenance_coordinator}
  - {time: "7:00", by: staff, do: take_role, person: Anna, as: signaller}
  - {time: "7:01", by: staff, do: take_role, person: Bo, as: signaller}
  - {time: "7:01", by: staff, do: take_role, person: Bo, as: maintenance_coordinator}
expect:
  commands: [done, {outcome: refused, clauses: [ORS RO.16]}, done, {outcome: refused, clauses: [ORS RO.2]}]
