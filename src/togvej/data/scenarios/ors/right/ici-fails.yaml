# Written orders take the train to a platform, where a technician passes the unit.
format: 1
title: The ICI unit fails
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - number: "6001"
    stock: tamper
    at: W+300
    facing: up
    leaves: true
    calls: [{station: Vestby}, {station: Midtby}, {station: Østby}]
events:
  - {time: "7:04", fault: onboard, train: "6001"}
expect:
  procedures: [ORS PS.1029]
  acts: [stop_train, request_ici_cut_out, permit_cut_out, cut_out, order_proceed, approve_ici, start_run]
  finished: true
