# The station master has been told that it is missing.
format: 1
title: A driver without La is signalled from Kastrup
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1020", stock: et, leaves: true, enters: "7:00",
    calls: [{station: Kastrup, depart: "7:05"}, {station: Lernacken}]}
events:
  - {time: "7:00:10", fault: no_bulletin, train: "1020"}
  - {time: "7:00:40", by: station_master, do: set_route, from: PU111, to: AM1156}
expect:
  commands:
    - {outcome: refused, clauses: [TF 7.4.1.1]}
