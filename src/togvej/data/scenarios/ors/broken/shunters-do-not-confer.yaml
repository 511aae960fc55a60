# Each has a movement planned, and one gives the word to start.
format: 1
title: Two shunters in one area do not agree their movements
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:12"
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "102", stock: unit, at: Y1+200, facing: up}
  - {number: "6001", stock: tamper, at: Y2+200, facing: up}
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2154}
  - {time: "7:00:05", by: shunter, do: plan_shunt, train: "102", until: Y1+280}
  - {time: "7:00:05", by: shunter, do: plan_shunt, train: "6001", until: Y2+280}
  - {time: "7:01", by: shunter, do: signal_driver, train: "102", signal: ahead}
expect:
  commands: [done, done, {outcome: refused, clauses: [ORS Def.28]}]
  omissions: [ORS PS.2154]
