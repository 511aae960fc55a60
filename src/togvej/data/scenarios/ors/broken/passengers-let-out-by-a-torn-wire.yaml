# The wire falls just ahead as 101 leaves. The driver stops short of it, and opens the doors without a word to anyone.
format: 1
title: A driver lets passengers out beside a torn wire
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:00:10"
mode: exam
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - number: "101"
    stock: unit
    at: W+300
    facing: up
    leaves: true
    calls: [{station: Vestby, depart: "7:00"}, {station: Midtby}, {station: Østby}]
events:
  - {time: "7:00:02", fault: overhead_line, at: W+340, torn: true, trips: false}
  - {time: "7:00:08", by: driver, do: evacuate, train: "101"}
expect:
  commands: [{outcome: breach, clauses: [ORS PS.732, ORS Def.640]}]
  hazards: [live_wire]
  stuck: ["101"]
