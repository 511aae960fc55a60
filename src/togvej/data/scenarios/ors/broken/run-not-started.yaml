# No route is set for it.
format: 1
title: The signaller leaves a work train that is ready waiting
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:15"
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - {number: "6001", stock: tamper, at: W+300, facing: up, calls: [{station: Vestby}, {station: Østby}]}
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.1021}
expect:
  omissions: [ORS PS.1021]
  stuck: ["6001"]
