# Each order has its own.
format: 1
title: An authorisation number is used twice in a day
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:02"
play: [signaller]
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+300, facing: up, calls: [{station: Vestby, depart: "7:10"}, {station: Midtby}]}
events:
  - {time: "7:01", by: signaller, do: order_stay, train: "101", number: 7}
  - {time: "7:01:30", by: signaller, do: order_proceed, train: "101", to: V-1, number: 7}
expect:
  commands: [done, {outcome: refused, clauses: [ORS CS.22]}]
  stuck: ["101"]
