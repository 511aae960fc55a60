# The train waits for the second repair.
format: 1
title: A driver is not told that the points cannot be passed
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:30"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+2800, facing: up, calls: [{station: Midtby, platform: "2"}]}
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.401}
  - {time: "7:00", fault: trailed_points, points: P1, seen_by: "101"}
expect:
  omissions: [ORS PS.401]
