# S2 was planned for later, but S1 overruns. S2 is turned down until S1 has been lifted.
format: 1
title: One possession waits for another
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
    enters: "8:10"
    leaves: true
    calls: [{station: Vestby, depart: "8:10"}, {station: Midtby}, {station: Østby}]
works:
  possessions:
    - {id: S1, from: V-3, to: M-1, start: "7:00", end: "7:15"}
    - {id: S2, from: V-1, to: M-1, start: "7:16", end: "7:50", manager: Vinter}
events:
  - {time: "7:06", fault: work_overruns, work: S1, minutes: 10}
expect:
  procedures: [ORS PS.2500]
  acts: [report_overrun, decline_possession, finish_lifting, make_available, start_work, finish_lifting]
  finished: true
