# At 10 km/h, 101 needs 6 minutes for the 1,000 m to the worksite. The team is there first.
format: 1
title: A possession is approved while a train runs in it
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:05"
mode: exam
stock:
  crawler: {length: 40, max_speed: 10, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: crawler, at: W+1600, facing: up, calls: [{station: Midtby}]}
works:
  possessions:
    - {id: S1, from: V-3, to: M-1, start: "7:00", end: "7:25", worksite: [W+2600, W+2800]}
events:
  - {time: "7:01:30", by: signaller, do: approve_possession, work: S1}
expect:
  commands: [{outcome: breach, clauses: [ORS PS.2517]}]
  hazards: [people_in_path]
