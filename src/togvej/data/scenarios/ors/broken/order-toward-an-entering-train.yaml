# 102 may enter the main road at Midtby, which is the track section after M-1.
format: 1
title: A written order toward a section that another train may enter
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:02"
play: [signaller]
automatic_routes: false
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+1400, facing: up, calls: [{station: Midtby}]}
  - {number: "102", stock: unit, at: E+600, facing: down, calls: [{station: Midtby}]}
events:
  - {time: "7:00", fault: onboard, train: "101"}
  - {time: "7:00", by: signaller, do: set_route, from: M-2, to: M-4}
  - {time: "7:00:30", by: signaller, do: order_proceed, train: "101", to: M-1}
expect:
  commands: [done, {outcome: refused, clauses: [ORS PS.390(4)]}]
  stuck: ["101"]
