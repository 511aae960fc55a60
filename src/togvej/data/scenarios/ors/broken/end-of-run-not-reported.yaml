# The signaller never learns that the train is parked.
format: 1
title: A driver does not report the run ended
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:20"
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - {number: "6001", stock: tamper, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.1040}
expect:
  omissions: [ORS PS.1040]
