# The brakes have been found defective at 7:04:55.
format: 1
title: A driver moves defective stock without instructions
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:06"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:01", fault: brakes, train: "101"}
  - {time: "7:05:30", by: driver, do: drive_on, train: "101"}
expect:
  commands: [{outcome: refused, clauses: [ORS Def.225]}]
  stuck: ["101"]
