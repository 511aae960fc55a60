# 101 is let through first. 103 waits at V-3 until the possession has been lifted.
format: 1
title: A possession is taken and lifted on the handheld terminal
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - number: "101"
    stock: unit
    at: W+300
    facing: up
    leaves: true
    calls: [{station: Vestby, depart: "7:00"}, {station: Midtby}, {station: Østby}]
  - number: "103"
    stock: unit
    at: W+300
    facing: up
    enters: "7:10"
    leaves: true
    calls: [{station: Vestby, depart: "7:10"}, {station: Midtby}, {station: Østby}]
works:
  possessions:
    - {id: S1, from: V-3, to: M-1, start: "7:00", end: "7:25", locks: {P1: reverse}, machine: true}
expect:
  procedures: [ORS PS.123, ORS PS.2500, ORS PS.2512, ORS STW.26, ORS PS.209]
  acts: [assess_work, request_possession, request_lock, add_lock, make_available, check_protection, scan_tag,
    request_establishment, approve_possession, view_limits, mark_worksite, start_work, put_machine_on_track,
    report_work_done, take_machine_off_track, remove_boards, request_lifting, approve_lifting, finish_lifting,
    write_logbook]
  finished: true
