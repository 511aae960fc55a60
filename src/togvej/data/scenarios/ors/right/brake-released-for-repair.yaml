# An order to stay takes the place of the mark, and an order to proceed ends it.
format: 1
title: The brake is released so that a fault can be mended
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - number: "101"
    stock: unit
    at: W+300
    facing: up
    leaves: true
    calls: [{station: Vestby}, {station: Midtby}, {station: Østby}]
events:
  - {time: "7:01", fault: traction, train: "101", outcome: cured}
  - {time: "7:02:30", by: driver, do: request_brake_release, train: "101"}
expect:
  procedures: [ORS PS.415]
  acts: [mark_failed, order_stay, unmark_failed, report_finding, order_proceed]
  finished: true
