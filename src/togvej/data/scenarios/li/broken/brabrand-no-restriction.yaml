# The 70 km/h restriction has not been activated.
format: 1
title: A train crosses the boundary on the second main track at full speed
layout: brabrand
date: 2023-06-01
start: "7:00"
end: "7:20"
mode: exam
works:
  possessions:
    - {id: A1, from: "Br-013", to: "Ar-I1", start: "7:00", end: "7:40"}
stock:
  lint: {length: 42, max_speed: 120, acceleration: 0.7, braking: 0.8, electric: false}
trains:
  - {number: "3302", stock: lint, leaves: true,
    calls: [{station: Brabrand, depart: "7:04", platform: 2}, {station: Aarhus}]}
events:
  - {time: "7:00", fault: lapse, clause: LI Brabrand.7}
expect:
  breaches: [LI Brabrand.7]
  hazards: [overspeed]
