# The route up to the possession has no overlap. The train is shunted in, waits for the work, and is shunted out.
format: 1
title: A work train works in a possession
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - number: "6001"
    stock: tamper
    at: W+300
    facing: up
    leaves: true
    works_in: S1
    calls: [{station: Vestby, depart: "7:04"}, {station: Østby}]
  - number: "103"
    stock: unit
    at: W+300
    facing: up
    enters: "7:50"
    leaves: true
    calls: [{station: Vestby, depart: "7:50"}, {station: Midtby}, {station: Østby}]
works:
  possessions:
    - {id: S1, from: V-3, to: M-1, start: "7:00", end: "7:25", worksite: [W+2000, W+2400]}
expect:
  procedures: [ORS PS.2443, ORS PS.1043, ORS PS.2148, ORS PS.2160, ORS PS.2220, ORS PS.2170]
  acts: [tell_no_overlap, switch_off_ici, hand_to_shunter, plan_shunt, ask_to_admit, admit, permit_shunt,
    signal_driver, end_shunt, report_work_done, remove_boards, ask_to_send_out, signal_driver, leave_shunting,
    start_run]
  finished: true
