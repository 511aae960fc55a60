# It has no ATP, and no possession covers it.
format: 1
title: A work vehicle is to be shunted on track that is in traffic
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:05"
stock:
  unimog: {length: 8, max_speed: 40, acceleration: 0.5, braking: 0.8, electric: false, work_vehicle: true}
trains:
  - {number: "61", stock: unimog, at: KR-S1+40, facing: down}
events:
  - {time: "7:01", by: shunter, do: plan_shunt, train: "61", until: KR-T1-2360+150}
  - {time: "7:03", by: shunter, do: signal_driver, train: "61", signal: ahead}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 24.1, TSF 14.5]}]
