# With 100 m of sight the team could not get clear, so it leaves the track for good.
format: 1
title: Fog ends the work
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
    enters: "7:12"
    leaves: true
    calls: [{station: Vestby, depart: "7:12"}, {station: Midtby}, {station: Østby}]
works:
  teams:
    - {id: A1, at: W+2000, sight: 400, start: "7:00", end: "8:00"}
events:
  - {time: "7:10", fault: fog, work: A1, sight: 100}
expect:
  procedures: [ORS STW.47]
  acts: [start_work, warn_team, break_off_work]
  finished: true
