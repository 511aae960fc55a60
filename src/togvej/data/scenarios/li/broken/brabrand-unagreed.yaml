# He could be sending one the other way.
format: 1
title: A train is sent on the second main track without the station master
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
  - {time: "7:00", fault: lapse, clause: LI Brabrand.2}
expect:
  breaches: [LI Brabrand.2]
