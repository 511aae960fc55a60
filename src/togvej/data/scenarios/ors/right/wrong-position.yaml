# The signaller checks the driver's word against the screen.
format: 1
title: A wrong position is caught before the order is given
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:00:30", fault: onboard, train: "101"}
  - {time: "7:00:30", fault: human_error, train: "101", error: wrong_position}
expect:
  procedures: [ORS PS.386]
  acts: [request_authority, establish_position, order_proceed]
  finished: true
