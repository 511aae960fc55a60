# It is allowed once the first has ended.
format: 1
title: A shunter takes on a second movement
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:02"
events:
  - {time: "7:00", by: staff, do: take_role, person: Anna, as: shunter, movement: east}
  - {time: "7:00", by: staff, do: take_role, person: Anna, as: shunter, movement: west}
  - {time: "7:01", by: staff, do: leave_role, person: Anna, as: shunter}
  - {time: "7:01", by: staff, do: take_role, person: Anna, as: shunter, movement: west}
expect:
  commands: [done, {outcome: refused, clauses: [ORS RO.22]}, done, done]
