# The driver will not pass the place, and owes no signature.
format: 1
title: A correction comes out for track that a tram will not run on
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
play: [driver]
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "21", stock: tango, leaves: true, at: KYS-U7460+180, facing: up, calls: [{station: SK, depart: "7:15"}, {station: ST}]}
works:
  restrictions:
    - {id: H1, from: HED-E140+1000, to: HED-E140+1300, speed: 40, start: "7:00", end: "7:50", listed: false}
expect:
  finished: true
