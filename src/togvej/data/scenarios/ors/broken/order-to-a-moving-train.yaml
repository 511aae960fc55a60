# The train left at 7:00 and is still running.
format: 1
title: A written order to a moving train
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
  - {time: "7:01", by: signaller, do: order_stay, train: "101"}
expect:
  commands: [{outcome: refused, clauses: [ORS Def.56]}]
  finished: true
