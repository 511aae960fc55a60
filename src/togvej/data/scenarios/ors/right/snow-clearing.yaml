# The drift stops the plough at its first try. 103 waits until the section is open.
format: 1
title: A plough clears a deep drift
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true, plough: true}
trains:
  - number: "6001"
    stock: tamper
    at: W+300
    facing: up
    leaves: true
    calls: [{station: Vestby}, {station: Østby}]
  - number: "103"
    stock: unit
    at: W+300
    facing: up
    enters: "7:15"
    leaves: true
    calls: [{station: Vestby, depart: "7:15"}, {station: Midtby}, {station: Østby}]
events:
  - {time: "7:00", fault: snow, at: W+2200, deep: true}
expect:
  procedures: [ORS PS.610]
  acts: [report_ready_to_clear, reserve_for_snow, permit_snow_clearing, request_run_up, permit_run_up, charge_drift,
    report_snow_cleared, unblock_area]
  finished: true
