# The word counts, and not the signal.
format: 1
title: A crossing that was reported faulty is passed because it shows secured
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
  - {time: "7:00", fault: road, road: "21", misleads: true}
  - {time: "7:00:30", by: signaller, do: tell_shunter, train: "8401", road: "21"}
  - {time: "7:01:50", by: driver, do: pass_end_point, train: "8401"}
expect:
  commands:
    - done
    - {outcome: breach, clauses: [LI 478, LI Aalborg.31, Assumed Driving]}
  hazards: [open_road]
