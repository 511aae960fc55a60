# It is a breach before the section has been looked into, and another after the train has been found there.
format: 1
title: Points are moved under a train
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:02"
mode: exam
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: M+50, facing: up}
events:
  - {time: "7:00:10", by: signaller, do: move_points, points: P1, position: reverse, occupied: true}
  - {time: "7:00:30", by: signaller, do: establish_occupancy, points: P1}
  - {time: "7:01", by: signaller, do: move_points, points: P1, position: normal, occupied: true}
expect:
  commands: [{outcome: breach, clauses: [ORS PS.2299]}, done, {outcome: breach, clauses: [ORS PS.2301]}]
  hazards: [points_moved_under_train]
