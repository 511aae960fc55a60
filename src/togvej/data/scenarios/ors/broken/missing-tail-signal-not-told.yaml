# The second order says so.
format: 1
title: A train is sent up behind one without tail lights, and is not told
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:02"
play: [signaller]
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
  - {number: "900", stock: unit, at: W+1000, facing: up}
events:
  - {time: "7:00", fault: onboard, train: "101"}
  - {time: "7:00", fault: lights, train: "900"}
  - {time: "7:00:30", by: signaller, do: write_log, train: "900", text: No tail lights}
  - {time: "7:00:30", by: signaller, do: warn_driver, train: "900"}
  - {time: "7:01", by: signaller, do: order_proceed, train: "101", to: V-3, occupied: true}
  - {time: "7:01:10", by: signaller, do: order_proceed, train: "101", to: V-3, occupied: true, no_tail_signal: true}
expect:
  commands: [done, done, {outcome: refused, clauses: [ORS Def.650]}, done]
