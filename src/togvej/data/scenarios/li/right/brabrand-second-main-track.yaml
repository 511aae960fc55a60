# The first is closed beyond the boundary.
format: 1
title: A train runs to Aarhus on the second main track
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
expect:
  finished: true
  procedures: [LI Brabrand.1, LI Brabrand.5]
  acts: [tell_left_track, offer_train, accept_train, activate_predefined, deactivate_predefined, report_arrival]
