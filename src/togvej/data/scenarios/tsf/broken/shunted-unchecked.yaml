# It may not brake.
format: 1
title: A movement begins before the stock has been checked
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:03"
stock:
  variobahn: {length: 32.3, max_speed: 80, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "61", stock: variobahn, at: KR-S1+65, facing: up}
events:
  - {time: "7:00:10", by: shunter, do: plan_shunt, train: "61", until: KR-S1+100}
  - {time: "7:00:35", by: shunter, do: signal_driver, train: "61", signal: ahead}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 14.7]}]
