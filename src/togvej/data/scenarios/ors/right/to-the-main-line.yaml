# The load does not fit the loop. The signaller beyond the boundary signs for it before the run begins.
format: 1
title: An exceptional transport crosses to the main line
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true, exceptional: {number: "4711", barred: [L]}}
trains:
  - number: "6002"
    stock: tamper
    at: E+2100
    facing: down
    leaves: true
    calls: [{station: Østby}, {station: Fjernbanen}]
expect:
  procedures: [ORS PS.933, ORS PS.2220]
  acts: [agree_run, announce_transport, acknowledge_transport, start_run, request_shunt, agree_crossing,
    ask_main_line, permit_to_boundary, permit_shunt, signal_driver, report_shunt_ended]
  finished: true
