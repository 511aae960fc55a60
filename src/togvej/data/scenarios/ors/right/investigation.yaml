# The train is not examined until the investigator has released it.
format: 1
title: A train is left as it is for an investigation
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
  - {time: "7:01", fault: traction, train: "101"}
  - {time: "7:01:40", by: investigator, do: open_investigation, train: "101"}
expect:
  procedures: [ORS Def.335]
  acts: [open_investigation, close_investigation, examine_train]
  finished: true
