# The instruction is invented. It wants the pantographs down before anyone leaves a train on track W.
format: 1
title: An evacuation is permitted before the local conditions are met
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
layers:
  - {id: LI Vestby.2, kind: local_instruction, tracks: [W], before_evacuation: [lower_pantographs]}
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+1980, facing: up}
events:
  - {time: "7:00:05", by: driver, do: request_evacuation, train: "101"}
  - {time: "7:01", by: signaller, do: permit_evacuation, train: "101"}
  - {time: "7:01:10", by: driver, do: lower_pantographs, train: "101"}
expect:
  commands: [done, {outcome: refused, clauses: [ORS PS.730]}, done]
  acts: [lower_pantographs, permit_evacuation, evacuate]
