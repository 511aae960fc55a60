# Shunting on a main line is assumed to need one.
format: 1
title: A driver is signalled to move without a briefing
layout: randers
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  mz: {length: 120, max_speed: 80, acceleration: 0.3, braking: 0.5, freight: true, electric: false, axles: 24}
trains:
  - {number: "8501", stock: mz, calls: [{station: Langå, depart: "7:01"}, {station: Rd001}]}
events:
  - {time: "7:03:40", by: shunter, do: signal_driver, train: "8501", signal: ahead}
expect:
  commands:
    - {outcome: refused, clauses: [Assumed Shunting]}
