# It is free to move while its driver examines it.
format: 1
title: A failed work train gets no order to stay, and is not logged
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:20"
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - {number: "6001", stock: tamper, at: W+300, facing: up, calls: [{station: Vestby}, {station: Østby}]}
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2214}
  - {time: "7:04", fault: traction, train: "6001"}
expect:
  omissions: [ORS PS.2214]
