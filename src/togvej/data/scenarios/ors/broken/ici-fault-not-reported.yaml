# The panel stays dark, so the train gets no farther than a marker.
format: 1
title: A driver does nothing about a failed ICI unit
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:20"
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - {number: "6001", stock: tamper, at: W+300, facing: up, calls: [{station: Vestby}, {station: Østby}]}
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.1032}
  - {time: "7:03:30", fault: onboard, train: "6001"}
expect:
  omissions: [ORS PS.1032]
  stuck: ["6001"]
