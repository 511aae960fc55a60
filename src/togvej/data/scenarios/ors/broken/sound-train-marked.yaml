# The mark is only for a train that is reported failed and stands.
format: 1
title: A train that nobody has reported is marked as failed
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:02"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:01", by: signaller, do: mark_failed, train: "101"}
expect:
  commands: [{outcome: refused, clauses: [ORS Def.326]}]
