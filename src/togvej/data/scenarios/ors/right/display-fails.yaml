# The driver stops, and treats it as a fault in the on-board unit.
format: 1
title: The display goes dark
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
  - {time: "7:01", fault: display, train: "101"}
expect:
  procedures: [ORS PS.428]
  acts: [stop_train, report_fault, examine_train, report_finding, unmark_failed]
  finished: true
