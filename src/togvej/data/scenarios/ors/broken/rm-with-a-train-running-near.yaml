# 103 would be emergency-braked.
format: 1
title: The signaller permits RM while another train runs in the same section
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:01"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+1300, facing: up}
  - {number: "103", stock: unit, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:00:40", by: signaller, do: permit_rm, train: "101"}
expect:
  commands: [{outcome: refused, clauses: [ORS Def.321]}]
