# Later the area is to be given back while it is still moving.
format: 1
title: Defective stock is let go with no area kept for it
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:11"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - number: "101"
    stock: unit
    at: W+300
    facing: up
    calls: [{station: Vestby}, {station: Midtby}, {station: Østby}]
events:
  - {time: "7:01", fault: brakes, train: "101"}
  - {time: "7:07:05", by: signaller, do: permit_move, train: "101"}
  - {time: "7:10", by: signaller, do: unblock_area, train: "101", way: true}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.891]}, {outcome: refused, clauses: [ORS PS.894]}]
