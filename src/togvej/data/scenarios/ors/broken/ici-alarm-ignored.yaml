# The train has stopped by 7:04:40.
format: 1
title: A driver silences the ICI alarm, or drives on, without calling
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - {number: "6001", stock: tamper, at: W+300, facing: up, calls: [{station: Vestby}, {station: Østby}]}
events:
  - {time: "7:04", fault: ici_alarm, train: "6001"}
  - {time: "7:04:40", by: driver, do: drive_on, train: "6001"}
  - {time: "7:04:42", by: driver, do: acknowledge_alarm, train: "6001"}
expect:
  commands: [{outcome: refused, clauses: [ORS Def.418]}, {outcome: refused, clauses: [ORS PS.1053]}]
  finished: true
