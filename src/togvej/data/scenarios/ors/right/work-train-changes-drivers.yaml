# The new driver checks form A, and agrees the run afresh.
format: 1
title: A work train changes drivers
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
    calls: [{station: Vestby}, {station: Midtby, depart: "7:20"}, {station: Østby}]
events:
  - {time: "7:10", by: driver, do: relieve_driver, train: "6001", person: Vinter}
expect:
  procedures: [ORS PS.2243]
  acts: [relieve_driver, switch_off_ici, hand_over_form, check_form, switch_on_ici, request_run, start_run]
  finished: true
