# 102 is in the track section after V-1, and runs this way toward V-2.
format: 1
title: A written order toward an oncoming train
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
  - {number: "102", stock: unit, at: W+1490, facing: down, calls: [{station: Vestby}]}
events:
  - {time: "7:00", fault: onboard, train: "101"}
  - {time: "7:00:05", by: signaller, do: order_proceed, train: "101", to: V-1}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.390(5)]}]
  stuck: ["101", "102"]
