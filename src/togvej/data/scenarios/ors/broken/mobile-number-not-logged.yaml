# A relief signaller would not find it.
format: 1
title: A driver's mobile number is not logged
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:00", fault: lapse, clause: ORS CS.55}
  - {time: "7:00", fault: radio, train: "101"}
expect:
  omissions: [ORS CS.55]
