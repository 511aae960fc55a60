# It runs at 25 km/h in an area of its own, over locked points, and makes no more calls.
format: 1
title: A train with defective brakes is moved to a dead end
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
    calls: [{station: Vestby}, {station: Midtby}, {station: Østby}]
events:
  - {time: "7:01", fault: brakes, train: "101"}
expect:
  procedures: [ORS PS.415, ORS PS.884]
  acts: [report_defective, block_area, lock_points, lock_points, permit_move, report_move_ended, unlock_points,
    unblock_area]
  trains:
    "101": {at: E+3000, status: withdrawn}
