# The display shows an authority, but the order comes first.
format: 1
title: A driver moves off against an order to stay
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:05"
mode: exam
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+300, facing: up, calls: [{station: Vestby, depart: "7:01"}, {station: Midtby}]}
events:
  - {time: "7:00:30", by: signaller, do: order_stay, train: "101"}
  - {time: "7:01:30", by: driver, do: drive_on, train: "101"}
expect:
  commands: [done, {outcome: breach, clauses: [ORS Def.512]}]
  finished: true
