# An electric train crosses on the other.
format: 1
title: The power is taken off one track of the bridge
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:35"
works:
  isolations:
    - {id: K1, segments: [Bro-1], start: "7:01", end: "7:20"}
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1020", stock: et, leaves: true, calls: [{station: Kastrup, depart: "7:08"}, {station: Lernacken}]}
expect:
  procedures: [Assumed Power]
  finished: true
