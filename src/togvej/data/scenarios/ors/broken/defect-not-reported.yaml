# It worsens, and a later train runs over it at more than its 30 km/h.
format: 1
title: A driver keeps quiet about a track defect
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - number: "101"
    stock: unit
    at: W+300
    facing: up
    leaves: true
    calls: [{station: Vestby}, {station: Midtby}, {station: Østby}]
  - {number: "103", stock: unit, at: W+300, facing: up, enters: "7:04", calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.835}
  - {time: "7:00", fault: track_defect, at: M+200}
expect:
  omissions: [ORS PS.835]
  hazards: [overspeed]
