# The most is a tonne. Nor has the other track been hindered.
format: 1
title: A wagon with 1,001 kg of explosive is signalled into the tunnel
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  heavy: {length: 600, max_speed: 100, acceleration: 0.25, braking: 0.4, freight: true,
    dangerous_goods: {un_number: "0082", rid_class: "1.1", wagon: "6", net_kg: 1001}}
trains:
  - {number: "44002", stock: heavy, leaves: true, calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
events:
  - {time: "7:00:40", by: station_master, do: set_route, from: PU111, to: AM1156}
expect:
  commands:
    - {outcome: refused, clauses: [TF 3.3.3.1, TF 3.3.3.2]}
