# At 25 m/s, 101 is between W+1800 and W+2200 from 7:01:13 to 7:01:33. The signaller must wait until it is clear.
format: 1
title: An unexpected restriction is activated under a moving train
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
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
  - {time: "7:01", by: maintenance_coordinator, do: restrict_speed, at: W+2000, speed: 10}
  - {time: "7:01:20", by: signaller, do: activate_restriction, work: U1}
expect:
  commands: [done, {outcome: refused, clauses: [ORS PS.371]}]
  acts: [report_restriction, activate_restriction]
  finished: true
