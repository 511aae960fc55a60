# The manager has no terminal, and first goes to the wrong marker. Naming it is what gives that away.
format: 1
title: A possession is taken and lifted by safety messages
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - number: "103"
    stock: unit
    at: W+300
    facing: up
    enters: "7:12"
    leaves: true
    calls: [{station: Vestby, depart: "7:12"}, {station: Midtby}, {station: Østby}]
works:
  possessions:
    - {id: S1, from: V-3, to: M-1, start: "7:00", end: "7:25", handheld: false}
events:
  - {time: "7:00", fault: wrong_place, work: S1, marker: V-1}
expect:
  procedures: [ORS PS.166, ORS PS.225]
  acts: [request_establishment_by_phone, approve_possession, confirm_limits, decline_possession, walk_to_limit,
    confirm_limits, declare_established, start_work, request_lifting_by_phone, declare_lifted, deactivate_possession]
  finished: true
