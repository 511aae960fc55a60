# It must brake at the sign, and stop short of the road.
format: 1
title: A movement runs past a crossing signal that shows not secured
layout: aalborg
date: 2023-06-01
start: "7:00"
end: "7:05"
mode: exam
stock:
  mz: {length: 120, max_speed: 80, acceleration: 0.3, braking: 0.5, freight: true, electric: false, axles: 24}
trains:
  - {number: "8401", stock: mz, at: HB+5000, facing: up, calls: [{station: Havnen}]}
events:
  - {time: "7:00", fault: road, road: "21", shown: false}
  - {time: "7:01:50", by: driver, do: pass_end_point, train: "8401"}
expect:
  commands:
    - {outcome: breach, clauses: [LI Aalborg.19, LI 471, Assumed Driving]}
  hazards: [open_road]
