# Once the driver knows, it may be set.
format: 1
title: A route with no overlap is set before the driver is told
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:05"
automatic_routes: false
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - {number: "6001", stock: tamper, at: W+300, facing: up, calls: [{station: Vestby}, {station: Østby}]}
events:
  - {time: "7:03:30", by: signaller, do: set_route, from: V-1, to: V-3, overlap: false}
  - {time: "7:03:40", by: signaller, do: tell_no_overlap, train: "6001"}
  - {time: "7:03:50", by: signaller, do: set_route, from: V-1, to: V-3, overlap: false}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.2448]}, done, done]
