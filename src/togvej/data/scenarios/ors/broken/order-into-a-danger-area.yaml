# An obstacle has been reported on its way.
format: 1
title: A train is ordered into a danger area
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
  - {time: "7:00:10", by: staff, do: report_incident, what: obstacle, at: W+2500}
  - {time: "7:01", by: signaller, do: order_proceed, train: "101", to: M-1}
expect:
  commands: [done, {outcome: refused, clauses: [ORS Def.250]}]
  stuck: ["101"]
