# The driver reads back the marker after the right one, and is corrected.
format: 1
title: A misheard order is put right by its read-back
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:00:30", fault: onboard, train: "101"}
  - {time: "7:00:30", fault: human_error, train: "101", error: mishear}
expect:
  procedures: [ORS PS.386]
  finished: true
