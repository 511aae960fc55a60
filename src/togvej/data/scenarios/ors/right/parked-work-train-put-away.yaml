# Its section is opened again once it is in the depot, so 103 can use the main road.
format: 1
title: A parked work train is shunted away
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:40"
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "6001", stock: tamper, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
  - {number: "103", stock: unit, at: W+300, facing: up, enters: "7:25", calls: [{station: Vestby}, {station: Østby}]}
events:
  - {time: "7:10", by: driver, do: hand_to_shunter, train: "6001"}
  - {time: "7:10:05", by: shunter, do: plan_shunt, train: "6001", until: Y2+200}
expect:
  procedures: [ORS PS.2220]
  acts: [protect_parked, permit_shunt, end_shunt, report_shunt_ended, unblock_area, unblock_area]
  finished: true
  trains:
    "6001": {at: Y2+200}
    # 6,000 m at up to 25 m/s, and 25 s lost in starting and stopping. The loop would take longer.
    "103": {arrives: {Østby: "7:29:25"}}
