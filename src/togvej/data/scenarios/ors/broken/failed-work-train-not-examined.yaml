# It stays under its order to stay.
format: 1
title: A failed work train is not examined
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:40"
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - {number: "6001", stock: tamper, at: W+300, facing: up, calls: [{station: Vestby}, {station: Østby}]}
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2215}
  - {time: "7:04", fault: traction, train: "6001"}
expect:
  omissions: [ORS PS.2215]
  stuck: ["6001"]
