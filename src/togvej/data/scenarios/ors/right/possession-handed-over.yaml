# The signaller must know whom to ring.
format: 1
title: A possession changes hands
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - number: "103"
    stock: unit
    at: W+300
    facing: up
    enters: "7:12"
    leaves: true
    calls: [{station: Vestby, depart: "7:12"}, {station: Midtby}, {station: Østby}]
works:
  possessions:
    - {id: S1, from: V-3, to: M-1, start: "7:00", end: "7:25"}
events:
  - {time: "7:10", by: possession_manager, do: scan_tag, work: S1}
  - {time: "7:10:10", by: possession_manager, do: hand_over_possession, work: S1, person: Vinter}
expect:
  procedures: [ORS PS.186]
  acts: [hand_over_possession, write_logbook, report_handover, write_log]
  finished: true
