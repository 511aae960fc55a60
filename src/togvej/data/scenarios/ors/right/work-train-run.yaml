# The work train goes from marker to marker at 70 km/h, and 103 keeps out of its section.
format: 1
title: A work train runs among supervised trains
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
    leaves: false
    calls: [{station: Vestby}, {station: Midtby}, {station: Østby}]
  - number: "103"
    stock: unit
    at: W+300
    facing: up
    enters: "7:04"
    leaves: true
    calls: [{station: Vestby, depart: "7:04"}, {station: Midtby}]
expect:
  procedures: [ORS PS.996, ORS PS.1005, ORS PS.1018, ORS PS.1036]
  acts: [switch_on_ici, acknowledge_self_test, prepare_train, request_run, attach_id, grant_run, report_ready,
    start_run, switch_off_ici, report_run_ended, protect_parked, secure_stock]
  finished: true
  trains:
    "6001": {top_speed: 70}
