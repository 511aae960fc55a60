# Its limit is 70 km/h.
format: 1
title: A train without ATC is driven at 90 km/h in the tunnel
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1020", stock: et, leaves: true, calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
events:
  - {time: "7:02:20", fault: onboard, train: "1020"}
  - {time: "7:09:30", by: driver, do: drive, train: "1020", speed: 90}
expect:
  commands:
    - {outcome: refused, clauses: [TF 2.8.2.3, Assumed Driving]}
