# To change direction the panel is switched off, and the run is agreed afresh.
format: 1
title: A work train turns back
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
    calls: [{station: Vestby}, {station: Midtby}, {station: Vestby}]
expect:
  procedures: [ORS PS.1036, ORS PS.996]
  acts: [start_run, switch_off_ici, report_run_ended, switch_on_ici, start_run]
  finished: true
