# P4 lies for Y1. The driver is at the far end, and cannot see it.
format: 1
title: A shunter sends a train backward through points that lie wrong
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:02"
mode: exam
play: [shunter]
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - {number: "6001", stock: tamper, at: Y2+100, facing: up}
events:
  - {time: "7:00:05", by: shunter, do: plan_shunt, train: "6001", to: D-4}
  - {time: "7:00:06", by: driver, do: prepare_for_shunting, train: "6001"}
  - {time: "7:00:07", by: shunter, do: check_wagons, train: "6001"}
  - {time: "7:00:08", by: shunter, do: brief_driver, train: "6001"}
  - {time: "7:00:09", by: shunter, do: signal_driver, train: "6001", signal: back}
expect:
  commands: [done, done, done, done, {outcome: breach, clauses: [ORS PS.2164]}]
  hazards: [points_run_through]
