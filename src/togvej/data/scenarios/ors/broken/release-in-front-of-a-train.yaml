# The train is running on an authority over the route.
format: 1
title: A route is released in front of a moving train
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:20"
play: [signaller]
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:00:10", by: signaller, do: release_route, from: V-1}
expect:
  commands: [{outcome: refused, clauses: [ORS Def.288]}]
  finished: true
