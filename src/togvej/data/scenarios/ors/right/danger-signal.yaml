# The driver stops, and goes on when the signaller says so.
format: 1
title: Someone on the line shows the danger signal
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
  - {time: "7:01", by: staff, do: give_danger_signal, train: "101"}
expect:
  procedures: [ORS CS.131]
  acts: [stop_train, report_stopped, permit_onward]
  finished: true
