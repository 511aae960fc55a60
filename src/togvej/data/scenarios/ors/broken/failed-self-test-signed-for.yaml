# The panel is switched on at 7:00:10, with a fault in it. Without ICI the train is moved as defective stock.
format: 1
title: A driver signs for a self-test that has failed
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - {number: "6001", stock: tamper, at: W+300, facing: up, calls: [{station: Vestby}, {station: Østby}]}
events:
  - {time: "7:00", fault: onboard, train: "6001"}
  - {time: "7:00:15", by: driver, do: acknowledge_self_test, train: "6001"}
expect:
  commands: [{outcome: refused, clauses: [ORS Def.247]}]
  trains:
    "6001": {status: withdrawn}
