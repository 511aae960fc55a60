# P1 lies for the main road, and 101 comes out of the loop. In exam mode it runs through the points.
format: 1
title: A written order over points that lie wrong
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:01:10"
play: [signaller]
mode: exam
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: L+100, facing: down, calls: [{station: Midtby}, {station: Vestby}]}
events:
  - {time: "7:00", fault: onboard, train: "101"}
  - {time: "7:00:30", by: signaller, do: order_proceed, train: "101", to: V-2}
expect:
  commands: [{outcome: breach, clauses: [ORS PS.390(1)]}]
  hazards: [points_run_through]
  stuck: ["101"]
