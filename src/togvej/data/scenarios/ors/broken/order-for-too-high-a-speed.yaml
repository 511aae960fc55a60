# That is 40 km/h.
format: 1
title: An order states more than running on sight allows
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
  - {time: "7:00:30", by: signaller, do: order_proceed, train: "101", to: M-1, speed: 80}
expect:
  commands: [{outcome: refused, clauses: [ORS Def.58]}]
  stuck: ["101"]
