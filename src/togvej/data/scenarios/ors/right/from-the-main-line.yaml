# The way from the boundary is secured before the main line may send the train.
format: 1
title: A work train comes from the main line
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - number: "6001"
    stock: tamper
    at: B+300
    facing: up
    leaves: true
    calls: [{station: Fjernbanen}, {station: Midtby}]
expect:
  procedures: [ORS PS.912]
  acts: [agree_crossing, ask_to_send_over, request_shunt, reserve_shunt_route, permit_main_line, permit_shunt,
    signal_driver, leave_shunting, start_run]
  finished: true
