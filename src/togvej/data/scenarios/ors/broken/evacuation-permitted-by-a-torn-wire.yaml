# The driver has reported the wire, and the power controller has been asked but has not yet switched off.
format: 1
title: Passengers are let out beside a torn wire that is still live
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:00:29"
mode: exam
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+1980, facing: up}
events:
  - {time: "7:00", fault: overhead_line, at: W+2000, torn: true, trips: false}
  - {time: "7:00:05", by: driver, do: request_evacuation, train: "101"}
  - {time: "7:00:26", by: signaller, do: permit_evacuation, train: "101"}
  - {time: "7:00:28", by: driver, do: evacuate, train: "101"}
expect:
  commands: [done, {outcome: breach, clauses: [ORS PS.728]}, done]
  hazards: [live_wire]
