# The section is found to be empty before it is reset.
format: 1
title: A disturbed axle counter is reset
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
  - {time: "7:00:30", fault: axle_counter, at: W+2000}
expect:
  procedures: [ORS PS.344]
  acts: [consult_signaller, establish_occupancy, reset_axle_counter]
  finished: true
