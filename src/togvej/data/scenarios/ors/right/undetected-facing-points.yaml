# The driver gets no authority at M-1, sees how P1 lies and clamps it. The order takes the train over at 25 km/h.
format: 1
title: Facing points without detection are clamped and passed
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
  - {time: "7:00", fault: points_detection, points: P1}
expect:
  procedures: [ORS PS.20, ORS PS.386, ORS PS.405, ORS PS.323, ORS PS.334]
  acts: [request_authority, check_points, report_points, order_clamp, fit_clamp, lock_points, order_proceed,
    permit_repair, report_repair, unlock_points]
  finished: true
