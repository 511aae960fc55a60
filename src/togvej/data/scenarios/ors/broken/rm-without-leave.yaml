# With the signaller's, it is allowed.
format: 1
title: A driver changes to RM at a platform without leave
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:01"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+300, facing: up}
events:
  - {time: "7:00:10", by: driver, do: confirm_rm, train: "101"}
  - {time: "7:00:20", by: signaller, do: permit_rm, train: "101"}
  - {time: "7:00:30", by: driver, do: confirm_rm, train: "101"}
expect:
  commands: [{outcome: refused, clauses: [ORS Def.320]}, done, done]
