# The tests take until 7:01.
format: 1
title: A driver sets out before the train is ready
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:02"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - number: "101"
    stock: unit
    at: W+300
    facing: up
    unprepared: true
    calls: [{station: Vestby}, {station: Midtby}]
events:
  - {time: "7:00:30", by: driver, do: drive_on, train: "101"}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.15]}]
