# Nor is the road traffic stopped.
format: 1
title: A faulty crossing is passed without trying its control box
layout: aalborg
date: 2023-06-01
start: "7:00"
end: "7:15"
stock:
  mz: {length: 120, max_speed: 80, acceleration: 0.3, braking: 0.5, freight: true, electric: false, axles: 24}
trains:
  - {number: "8401", stock: mz, at: HB+5000, facing: up, calls: [{station: Havnen}]}
events:
  - {time: "7:00", fault: road, road: "21", shown: false}
  - {time: "7:02:25", by: shunter, do: lead_over, train: "8401"}
expect:
  commands:
    - {outcome: refused, clauses: [LI Aalborg.20]}
