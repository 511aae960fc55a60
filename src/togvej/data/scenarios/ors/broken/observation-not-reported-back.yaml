# The signaller learns nothing of the line.
format: 1
title: A driver does not report back
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.832}
  - {time: "7:00", by: signaller, do: ask_to_observe, train: "101", to: Midtby}
expect:
  omissions: [ORS PS.832]
