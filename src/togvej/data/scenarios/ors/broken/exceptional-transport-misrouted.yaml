# The load is on form A, and is too wide for the loop.
format: 1
title: An exceptional transport is sent where its permit forbids
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:07"
mode: exam
stock:
  wide:
    {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true, exceptional: {number: "4711", barred: [L]}}
trains:
  - {number: "6001", stock: wide, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:03:30", by: signaller, do: set_route, from: M-1, to: M-5}
expect:
  commands: [{outcome: breach, clauses: [ORS Def.479]}]
  hazards: [collision]
  stuck: ["6001"]
