# It is seen from 300 m. At 20 m/s the train needs 20 m to react and 160 m to stop.
format: 1
title: A driver stops short of an obstacle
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
  - {time: "7:00", fault: obstacle, at: W+2000}
expect:
  procedures: [ORS PS.827, ORS PS.323]
  acts: [stop_train, report_observation, report_repair, permit_onward]
  finished: true
