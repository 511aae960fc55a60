# A train is on its way there.
format: 1
title: Staff step on to the track without asking for protection
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:01:05"
mode: exam
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:01", by: staff, do: enter_track, at: W+2000}
expect:
  commands: [{outcome: breach, clauses: [ORS PS.956]}]
  hazards: [people_in_path]
