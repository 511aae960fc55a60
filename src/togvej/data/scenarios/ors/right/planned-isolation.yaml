# 201 stands parked in the isolation, and has its pantographs lowered. The bar takes in the points at both ends of
# Midtby, so 101 and 103 wait outside until the power is back.
format: 1
title: The power is switched off for work, and on again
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
    enters: "7:12"
    leaves: true
    calls: [{station: Vestby, depart: "7:12"}, {station: Midtby}, {station: Østby}]
  - {number: "201", stock: unit, at: Y1+250, facing: up}
works:
  isolations:
    - {id: K1, segments: [Midt, Depot], start: "7:00", end: "7:30"}
expect:
  procedures: [ORS STW.163, ORS PS.251, ORS PS.263, ORS PS.284]
  acts: [acknowledge_notice, request_isolation, request_switch_off, accept_isolation, bar_electric,
    request_pantographs_down, report_pantographs_down, permit_switch_off, switch_off, permit_earthing, earth,
    issue_permit, start_work, report_work_done, return_permit, remove_earthing, switch_on, report_power_on,
    unbar_electric, permit_pantographs_up]
  finished: true
