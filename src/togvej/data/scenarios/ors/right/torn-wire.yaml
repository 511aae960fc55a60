# The wire hangs down but has not tripped. The driver reports it, and the signaller has it switched off.
format: 1
title: A driver sees a torn wire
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
events:
  - {time: "7:00", fault: overhead_line, at: W+2000, torn: true, trips: false}
expect:
  procedures: [ORS PS.827, ORS PS.295, ORS PS.314]
  acts: [stop_train, report_observation, request_emergency_isolation, emergency_switch_off, report_power_off,
    report_repair, switch_on]
  finished: true
