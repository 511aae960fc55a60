# 102 has left Midtby with a route to V-2, which lies inside the track of the order.
format: 1
title: A written order on to track that another train may use
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:02"
play: [signaller]
automatic_routes: false
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
  - {number: "102", stock: unit, at: M+100, facing: down, calls: [{station: Midtby, depart: "7:01"}, {station: Vestby}]}
events:
  - {time: "7:00", fault: onboard, train: "101"}
  - {time: "7:00:30", by: signaller, do: set_route, from: M-4, to: V-2}
  - {time: "7:01:20", by: signaller, do: order_proceed, train: "101", to: V-3}
expect:
  commands: [done, {outcome: refused, clauses: [ORS PS.390(3), ORS PS.390(4)]}]
  stuck: ["101"]
