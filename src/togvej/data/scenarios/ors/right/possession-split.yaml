# The part from V-1 to V-3 is given back, so 103 can draw up to V-3 while the work goes on.
format: 1
title: A possession is split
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
    enters: "7:06"
    leaves: true
    calls: [{station: Vestby, depart: "7:06"}, {station: Midtby}, {station: Østby}]
works:
  possessions:
    - {id: S1, from: V-1, to: M-1, start: "7:00", end: "7:25", worksite: [W+2000, W+2400]}
events:
  - {time: "7:08", by: possession_manager, do: agree_split, work: S1, marker: V-3}
expect:
  procedures: [ORS PS.2421, ORS PS.209]
  acts: [agree_split, brief_staff, request_split, approve_split, finish_lifting, report_work_done, finish_lifting]
  finished: true
