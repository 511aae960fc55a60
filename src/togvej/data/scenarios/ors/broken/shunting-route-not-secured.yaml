# The shunter asks at 7:02:55, and the signaller needs 15 s more to keep the way.
format: 1
title: A shunting movement is permitted before its way is kept for it
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:10"
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - {number: "6001", stock: tamper, at: W+1000, facing: up}
events:
  - {time: "7:02", by: driver, do: hand_to_shunter, train: "6001"}
  - {time: "7:02:05", by: shunter, do: plan_shunt, train: "6001", until: W+1300}
  - {time: "7:03", by: signaller, do: permit_shunt, train: "6001"}
expect:
  commands: [done, done, {outcome: refused, clauses: [ORS PS.2225]}]
