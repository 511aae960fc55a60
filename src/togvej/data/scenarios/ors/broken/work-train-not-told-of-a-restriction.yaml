# Its lamp was green when it passed V-1. It comes to the work at 20 km/h, twice what the track bears by then.
format: 1
title: A work train that is already on its way is not told of a restriction
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:08"
mode: exam
stock:
  crane: {length: 40, max_speed: 20, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - {number: "6001", stock: crane, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
works:
  restrictions:
    - {id: H1, from: W+1350, to: W+1450, speed: 10, start: "7:03"}
events:
  - {time: "7:00", fault: lapse, clause: ORS Def.79}
expect:
  omissions: [ORS Def.79]
  hazards: [overspeed]
