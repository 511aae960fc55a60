# The signaller does not know that the load is too wide for the loop, and sends it there in good faith.
format: 1
title: An exceptional transport is left off form A
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:06:30"
mode: exam
stock:
  wide:
    {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true, exceptional: {number: "4711", barred: [L]}}
trains:
  - {number: "6001", stock: wide, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:01:10", by: driver, do: request_run, train: "6001", exceptional: false}
  - {time: "7:03", by: signaller, do: set_route, from: M-1, to: M-5}
expect:
  commands: [{outcome: breach, clauses: [ORS Def.478]}, done]
  hazards: [collision]
  stuck: ["6001"]
