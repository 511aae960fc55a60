# The signalling forgets 101, and gives 103 an authority through it.
format: 1
title: An axle counter is reset with a failed train in its section
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:02:30"
mode: exam
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+2000, facing: up, calls: [{station: Midtby}]}
  - {number: "103", stock: unit, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:00", fault: onboard, train: "101"}
  - {time: "7:00:30", by: signaller, do: reset_axle_counter, at: W+2000}
expect:
  commands: [{outcome: breach, clauses: [ORS PS.350]}]
  hazards: [conflicting_authorities, collision]
  stuck: ["101", "103"]
