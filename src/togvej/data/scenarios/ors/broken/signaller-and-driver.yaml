# The two roles cannot be filled from one place.
format: 1
title: One person is to be both signaller and driver
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:02"
events:
  - {time: "7:00", by: staff, do: take_role, person: Bo, as: signaller}
  - {time: "7:01", by: staff, do: take_role, person: bo, as: driver}
expect:
  commands: [done, {outcome: refused, clauses: [ORS SI.71]}]
