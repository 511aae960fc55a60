# Its run can begin only there.
format: 1
title: A work train that stands 250 m from its marker is not shunted up to it
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:15"
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - {number: "6001", stock: tamper, at: W+150, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.1001}
expect:
  omissions: [ORS PS.1001]
  stuck: ["6001"]
