# No route is set beyond V-1. The alarm sounds, but only the driver can brake.
format: 1
title: A work train runs past a red lamp
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:04"
mode: exam
automatic_routes: false
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - {number: "6001", stock: tamper, at: W+300, facing: up, calls: [{station: Vestby}, {station: Østby}]}
events:
  - {time: "7:02:55", by: driver, do: pass_end_point, train: "6001"}
expect:
  commands: [{outcome: breach, clauses: [ORS Def.42, ORS Def.219]}]
  hazards: [overrun]
  interventions: []
  acts: [pass_end_point, stop_train, report_ici_alarm]
  stuck: ["6001"]
