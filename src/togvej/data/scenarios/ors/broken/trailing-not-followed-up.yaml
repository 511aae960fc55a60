# The technician who was already called mends them.
format: 1
title: Points that were trailed on purpose are not reported for repair
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: L+300, facing: up, calls: [{station: Midtby}, {station: Østby}]}
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.755}
  - {time: "7:00", fault: points_detection, points: P2, jammed: true}
expect:
  omissions: [ORS PS.755]
