# It has only signs.
format: 1
title: Borger Alle is crossed without stopping the road traffic
layout: aalborg
date: 2023-06-01
start: "7:00"
end: "7:06"
mode: exam
stock:
  mz: {length: 120, max_speed: 80, acceleration: 0.3, braking: 0.5, freight: true, electric: false, axles: 24}
trains:
  - {number: "8401", stock: mz, at: HB+200, facing: up, calls: [{station: Havnen}]}
events:
  - {time: "7:00", fault: lapse, clause: LI Aalborg.6}
  - {time: "7:04", by: shunter, do: lead_over, train: "8401"}
expect:
  commands:
    - {outcome: breach, clauses: [LI Aalborg.6]}
  hazards: [open_road]
