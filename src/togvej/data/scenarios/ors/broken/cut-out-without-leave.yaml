# The signaller must permit it first.
format: 1
title: A driver cuts out the on-board unit without leave
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:02"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+1400, facing: up, calls: [{station: Midtby}]}
events:
  - {time: "7:00", fault: onboard, train: "101"}
  - {time: "7:01", by: driver, do: cut_out, train: "101"}
expect:
  commands: [{outcome: refused, clauses: [ORS Def.102]}]
  stuck: ["101"]
