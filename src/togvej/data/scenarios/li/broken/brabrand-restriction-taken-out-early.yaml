# It stays until the train is over the boundary.
format: 1
title: The restriction is deactivated before the train has passed
layout: brabrand
date: 2023-06-01
start: "7:00"
end: "7:20"
works:
  possessions:
    - {id: A1, from: "Br-013", to: "Ar-I1", start: "7:00", end: "7:40"}
stock:
  lint: {length: 42, max_speed: 120, acceleration: 0.7, braking: 0.8, electric: false}
trains:
  - {number: "3302", stock: lint, leaves: true,
    calls: [{station: Brabrand, depart: "7:04", platform: 2}, {station: Aarhus}]}
events:
  - {time: "7:05:05", by: signaller, do: deactivate_predefined, work: Ar-904}
expect:
  commands:
    - {outcome: refused, clauses: [LI Brabrand.9]}
