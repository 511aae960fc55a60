# It slows every train from Aarhus.
format: 1
title: The restriction is left active
layout: brabrand
date: 2023-06-01
start: "7:00"
end: "7:30"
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
  - {time: "7:00", fault: lapse, clause: LI Brabrand.10}
expect:
  omissions: [LI Brabrand.10]
