# The signaller knows only that they have no detection.
format: 1
title: A driver says nothing of trailed points
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:02"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+2800, facing: up, calls: [{station: Midtby}]}
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.379}
  - {time: "7:00", fault: trailed_points, points: P1, seen_by: "101"}
expect:
  omissions: [ORS PS.379]
  stuck: ["101"]
