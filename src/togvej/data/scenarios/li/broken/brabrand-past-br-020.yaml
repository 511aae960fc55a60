# It must wait until that one is reported in at Aarhus.
format: 1
title: A train is let past Br-020 while another runs on the second main track
layout: brabrand
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  lint: {length: 42, max_speed: 120, acceleration: 0.7, braking: 0.8, electric: false}
trains:
  - {number: "3302", stock: lint, leaves: true,
    calls: [{station: Brabrand, depart: "7:01", platform: 2}, {station: Aarhus}]}
  - {number: "3304", stock: lint, leaves: true,
    calls: [{station: Brabrand, depart: "7:02", platform: 1}, {station: Aarhus}]}
events:
  - {time: "7:00:20", by: signaller, do: tell_left_track, train: "3302"}
  - {time: "7:00:30", by: signaller, do: set_route, from: Br-012, to: Br-022}
  - {time: "7:00:50", by: signaller, do: set_route, from: Br-020, to: Ar-I1}
expect:
  commands:
    - done
    - done
    - {outcome: refused, clauses: [LI Brabrand.4]}
