# The signaller may have a use for them.
format: 1
title: A driver throws electric points by hand without leave
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "11", stock: tango, at: HED-E140+2200, facing: up}
events:
  - {time: "7:01", by: driver, do: throw_by_hand, train: "11", points: KR-P1, position: reverse}
expect:
  commands: [{outcome: refused, clauses: [TSF 9.2.3]}]
