# The instruction is invented. The harbour must hear of any emergency on track W.
format: 1
title: A party that the local instruction names is not told of an emergency
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
layers:
  - {id: LI Vestby.3, kind: local_instruction, tracks: [W], alerts: [Vestby Havn]}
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
  - {time: "7:00", fault: lapse, clause: ORS PS.746}
  - {time: "7:01", fault: fire, train: "101"}
expect:
  omissions: [ORS PS.746]
