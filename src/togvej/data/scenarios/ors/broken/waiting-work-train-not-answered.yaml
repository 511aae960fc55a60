# No route is set from V-1.
format: 1
title: A driver who waits at a red lamp gets neither a route nor an answer
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:15"
automatic_routes: false
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - {number: "6001", stock: tamper, at: W+300, facing: up, calls: [{station: Vestby}, {station: Østby}]}
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.1023}
expect:
  omissions: [ORS PS.1023]
  stuck: ["6001"]
