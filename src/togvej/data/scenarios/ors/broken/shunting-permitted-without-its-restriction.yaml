# Any below 25 km/h must be in the permission.
format: 1
title: A shunting movement is permitted with no word of a 10 km/h restriction
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:04"
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - {number: "6001", stock: tamper, at: W+1000, facing: up}
works:
  restrictions:
    - {id: H1, from: W+1100, to: W+1200, speed: 10, start: "7:00", end: "7:30"}
events:
  - {time: "7:02", by: driver, do: hand_to_shunter, train: "6001"}
  - {time: "7:02:05", by: shunter, do: plan_shunt, train: "6001", until: W+1300}
  - {time: "7:03:15", by: signaller, do: permit_shunt, train: "6001"}
  - {time: "7:03:16", by: signaller, do: permit_shunt, train: "6001", speed: 10}
expect:
  commands: [done, done, {outcome: refused, clauses: [ORS PS.2226]}, done]
