# 101 runs on a written order that allows more than the new restriction, so it is stopped and given a new one.
format: 1
title: A train on an order is told of a new restriction
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "9:00"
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
  - {time: "7:00:25", fault: onboard, train: "101"}
  - {time: "7:09:20", by: maintenance_coordinator, do: restrict_speed, at: W+2500, speed: 10}
expect:
  procedures: [ORS PS.365, ORS PS.848]
  acts: [order_proceed, activate_restriction, order_stop, report_stopped, order_proceed]
  finished: true
