# The train was sent along the main road, and its driver stops on finding it in the loop.
format: 1
title: Points are unlocked and moved in front of a written order
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:01:20"
mode: exam
play: [signaller]
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+2800, facing: up, calls: [{station: Midtby}]}
events:
  - {time: "7:00", fault: onboard, train: "101"}
  - {time: "7:00:10", by: signaller, do: lock_points, points: P1}
  - {time: "7:00:20", by: signaller, do: order_proceed, train: "101", to: M-3}
  - {time: "7:00:25", by: signaller, do: unlock_points, points: P1}
  - {time: "7:00:25", by: signaller, do: move_points, points: P1, position: reverse}
expect:
  commands: [done, done, {outcome: breach, clauses: [ORS PS.394]}, {outcome: breach, clauses: [ORS PS.394]}]
  hazards: [overrun]
  stuck: ["101"]
