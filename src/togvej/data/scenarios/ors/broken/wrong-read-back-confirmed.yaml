# The driver takes it to lead to the marker after M-1, and runs past M-1.
format: 1
title: A wrong read-back is confirmed
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:04:30"
mode: exam
play: [signaller]
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+1400, facing: up, calls: [{station: Midtby}]}
events:
  - {time: "7:00", fault: onboard, train: "101"}
  - {time: "7:00:30", by: signaller, do: order_proceed, train: "101", to: M-1, misread: true}
expect:
  commands: [{outcome: breach, clauses: [ORS CS.40]}]
  hazards: [overrun]
