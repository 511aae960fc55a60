# The signals beyond the boundary stand on the other side.
format: 1
title: The driver is not told of running on the left track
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
  - {time: "7:00", fault: lapse, clause: LI Brabrand.3}
expect:
  breaches: [LI Brabrand.3]
