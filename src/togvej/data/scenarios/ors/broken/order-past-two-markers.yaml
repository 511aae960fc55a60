# The order would take 101 past both V-1 and V-3.
format: 1
title: A written order past two markers
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:02"
play: [signaller]
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:00", fault: onboard, train: "101"}
  - {time: "7:00:30", by: signaller, do: order_proceed, train: "101", to: M-1}
expect:
  commands: [{outcome: refused, clauses: [ORS Def.792]}]
  stuck: ["101"]
  trains:
    "101": {at: W+300}
