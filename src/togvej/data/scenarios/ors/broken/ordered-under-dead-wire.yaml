# No equipment bars a train that runs on an order, so the signaller must.
format: 1
title: An electric train is given a written order into an isolation
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:12"
mode: exam
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "103", stock: unit, at: W+2880, facing: up, enters: "7:09", calls: [{station: Midtby}]}
works:
  isolations:
    - {id: K1, segments: [Midt, Sløjfe], start: "7:00", end: "7:30"}
events:
  - {time: "7:10", fault: onboard, train: "103"}
  - {time: "7:10:30", by: signaller, do: lock_points, points: P1}
  - {time: "7:10:40", by: signaller, do: order_proceed, train: "103", to: M-3}
expect:
  commands: [done, {outcome: breach, clauses: [ORS PS.391]}]
  hazards: [dead_wire]
  stuck: ["103"]
