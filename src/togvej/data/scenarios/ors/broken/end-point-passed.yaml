# The train is emergency-braked 30 m on, and may not be released until the coordination group has cleared it.
format: 1
title: A driver runs past the end of a written order
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:02:50"
mode: exam
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+1000, facing: up, calls: [{station: Midtby}]}
events:
  - {time: "7:00", fault: onboard, train: "101"}
  - {time: "7:00:30", by: signaller, do: order_proceed, train: "101", to: V-3}
  - {time: "7:01", by: driver, do: pass_end_point, train: "101"}
  - {time: "7:02:40", by: signaller, do: release_brake, train: "101"}
expect:
  commands: [done, {outcome: breach, clauses: [ORS Def.42]}, {outcome: breach, clauses: [ORS PS.977]}]
  hazards: [overrun]
  trains:
    "101": {at: W+1530}
  stuck: ["101"]
