# An order to stay holds the train while it is examined, and an order to proceed lets it go.
format: 1
title: A work train fails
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
    calls: [{station: Vestby}, {station: Østby}]
events:
  - {time: "7:04", fault: traction, train: "6001"}
expect:
  procedures: [ORS PS.2210]
  acts: [report_fault, order_stay, examine_train, report_finding, order_proceed]
  finished: true
