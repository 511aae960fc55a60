# No axle counter sees it. The driver of 103 does, from 300 m, but at 25 m/s and 0.8 m/s² needs 390 m to stop.
format: 1
title: A possession is lifted with a machine on the rails
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:15:30"
mode: exam
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 0.7, emergency_braking: 0.8}
trains:
  - {number: "103", stock: unit, at: W+300, facing: up, calls: [{station: Vestby, depart: "7:12"}, {station: Midtby}]}
works:
  possessions:
    - {id: S1, from: V-3, to: M-1, start: "7:00", end: "7:25", machine: true}
events:
  - {time: "7:00", fault: lapse, clause: ORS Def.515}
  - {time: "7:10", by: trade_supervisor, do: report_work_done, work: S1}
  - {time: "7:14", by: possession_manager, do: scan_tag, work: S1}
  - {time: "7:14:10", by: possession_manager, do: request_lifting, work: S1}
  - {time: "7:14:30", by: possession_manager, do: finish_lifting, work: S1}
expect:
  commands: [done, done, {outcome: breach, clauses: [ORS Def.515]}, {outcome: breach, clauses: [ORS Def.515]}]
  omissions: [ORS Def.515]
  hazards: [collision]
  stuck: ["103"]
