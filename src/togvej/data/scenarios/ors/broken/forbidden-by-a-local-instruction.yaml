# The instruction is invented. It holds on track W, and lowers RM to 15 km/h there.
format: 1
title: A local instruction forbids RM40
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:02"
layers:
  - {id: LI Vestby.1, kind: local_instruction, tracks: [W], forbids: [confirm_rm40], speeds: {ORS Def.12: 15}}
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+1400, facing: up, calls: [{station: Midtby}]}
events:
  - {time: "7:00", fault: onboard, train: "101"}
  - {time: "7:00:30", by: signaller, do: order_proceed, train: "101", to: M-1}
  - {time: "7:01", by: driver, do: confirm_rm40, train: "101"}
expect:
  commands: [done, {outcome: refused, clauses: [LI Vestby.1]}]
  trains:
    "101": {top_speed: 15}
