# 101 stands on track B, which is the main line's, and its driver rings in.
format: 1
title: A call from a train beyond the system boundary is not put through
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: B+300, facing: up}
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.654}
  - {time: "7:01", fault: radio, train: "101"}
expect:
  omissions: [ORS PS.654]
