# Y2 has none.
format: 1
title: A shunter sends an electric train toward a track with no wire
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:02"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "102", stock: unit, at: Y+120, facing: up}
events:
  - {time: "7:00:05", by: shunter, do: plan_shunt, train: "102", until: Y2+200}
  - {time: "7:01", by: shunter, do: signal_driver, train: "102", signal: ahead}
expect:
  commands: [done, {outcome: refused, clauses: [ORS Def.325]}]
