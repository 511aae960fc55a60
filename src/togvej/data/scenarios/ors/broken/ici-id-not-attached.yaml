# The occupancy has no number, so nobody could follow the train.
format: 1
title: A run is to start with no id on the screen
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:15"
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - {number: "6001", stock: tamper, at: W+300, facing: up, calls: [{station: Vestby}, {station: Østby}]}
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.1012}
  - {time: "7:05", by: signaller, do: start_run, train: "6001"}
expect:
  commands: [{outcome: refused, clauses: [ORS Def.359]}]
  omissions: [ORS PS.1012]
  stuck: ["6001"]
