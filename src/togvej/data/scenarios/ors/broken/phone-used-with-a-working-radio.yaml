# The radio comes first.
format: 1
title: A driver phones although the radio works
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:02"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+300, facing: up, calls: [{station: Vestby, depart: "7:10"}, {station: Midtby}]}
events:
  - {time: "7:01", by: driver, do: phone_signaller, train: "101"}
expect:
  commands: [{outcome: refused, clauses: [ORS CS.53]}]
