# 900 stands between V-1 and V-3. The order must say so and 900 be warned. 101 then stops on sight 10 m short of it.
format: 1
title: A written order into occupied track
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:04"
play: [signaller]
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
  - {number: "900", stock: unit, at: W+1000, facing: up}
events:
  - {time: "7:00", fault: onboard, train: "101"}
  - {time: "7:00:30", by: signaller, do: order_proceed, train: "101", to: V-3}
  - {time: "7:00:40", by: signaller, do: order_proceed, train: "101", to: V-3, occupied: true}
  - {time: "7:00:50", by: signaller, do: warn_driver, train: "900"}
  - {time: "7:01", by: signaller, do: order_proceed, train: "101", to: V-3, occupied: true}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.390(2)]}, {outcome: refused, clauses: [ORS PS.392]}, done, done]
  stuck: ["101"]
  trains:
    "101": {at: W+890}
