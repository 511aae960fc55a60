# So its section is never protected.
format: 1
title: A driver reports the run ended, but not that the train is parked
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:08"
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - {number: "6001", stock: tamper, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:06:10", by: driver, do: report_run_ended, train: "6001", parked: false}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.2208]}]
