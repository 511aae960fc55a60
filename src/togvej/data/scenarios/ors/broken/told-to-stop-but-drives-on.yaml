# The signaller has not given the word.
format: 1
title: A driver who was told to stop drives on
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:02"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:01", by: signaller, do: order_stop, train: "101"}
  - {time: "7:01:01", by: driver, do: stop_train, train: "101"}
  - {time: "7:01:40", by: driver, do: drive_on, train: "101"}
expect:
  commands: [done, done, {outcome: refused, clauses: [ORS PS.708]}]
  stuck: ["101"]
