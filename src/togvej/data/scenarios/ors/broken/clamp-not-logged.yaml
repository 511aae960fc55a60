# A relief signaller would not know of it.
format: 1
title: A clamp is not logged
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
  - {time: "7:00", fault: lapse, clause: ORS PS.410}
  - {time: "7:00", fault: points_detection, points: P1}
  - {time: "7:03:30", by: signaller, do: check_points, train: "101", points: P1}
  - {time: "7:05", by: signaller, do: order_clamp, train: "101", points: P1}
expect:
  omissions: [ORS PS.410]
